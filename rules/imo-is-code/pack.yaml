pack: imo-is-code
edition: "2008"
title: IMO Intact Stability Code, part A
summary: >-
  The general criteria on the righting lever curve, and the criterion for severe wind and rolling,
  in every loading condition that the vessel lists. Heel is taken towards any list.
include: [general-intact-criteria]
sources:
  - IMO resolution A.749(18), the Code's predecessor
  - French ship safety regulations, division 211
  - UK Large Commercial Yacht Code LY2, and Anania 2020
  - Three unrelated open-source stability programs, for the weather criterion's tables
  - IMO's interpretation on lightweight checks, for sister ships
notices:
  - The Code's own text was not available. Its criteria are taken from its predecessor and from rules that repeat them.
not_assessed:
  - That the conditions listed are all those in which the ship will sail
  - The special criteria for passenger ships, tankers, and timber and grain cargoes
  - Icing, damage stability, and part B of the Code
  - The inclining test or lightweight survey; a sister ship is compared with its prototype, but only to warn

warnings:
  shorter_than_code:
    when: L_H < 24
    message: The hull is {L_H} long. The Code is written for ships of 24 m and more.
