/* Analyzes many files, or their windows, and writes the rows in order. */
#ifndef HRV_CLI_BATCH_H
#define HRV_CLI_BATCH_H

#include "cli/inputs.h"
#include "cli/writer.h"

typedef struct {
    const hrv_inputs *inputs;
    const hrv_options *options;
    double window_s; /* 0 for whole recordings */
    size_t jobs;
    const hrv_writer *writer;
    bool wanted[HRV_MEASURES];
    FILE *out;
    /* Filled in by the run. */
    size_t rows, failures;
} hrv_batch;

/* Reports a bad file and goes on. If no row comes of it, nothing at all is written. */
void hrv_run_batch(hrv_batch *batch);

#endif
