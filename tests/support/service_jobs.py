"""Jobs for the tests of helper processes, which must be able to import them."""

import os
import time

from compliance.engine.assess import assess
from compliance.vessel.reading import read_document


def nap(_library, seconds):
    print("this must not be taken for the answer")
    time.sleep(seconds)
    return os.getpid()


def crash(_library):
    os._exit(1)


def verdict(library, vessel):
    return assess(read_document(vessel), library)["verdict"]
