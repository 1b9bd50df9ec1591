UNIT_SOURCES += tests/readers/cases.c
