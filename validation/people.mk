# The parts of the harnesses for Baevsky and Akulova that have unit tests.
UNIT_SOURCES += validation/people/resting.c validation/akulova/summaries.c \
                validation/framework/measure.c
