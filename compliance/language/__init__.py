"""The rule language: file schema, formula parser, checker and compiler."""
