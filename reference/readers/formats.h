/* The readers, one file each. */
#ifndef HRV_READERS_FORMATS_H
#define HRV_READERS_FORMATS_H

#include "readers/input.h"

hrv_status hrv_read_wfdb(hrv_input *input);
hrv_status hrv_read_table(hrv_input *input);

#endif
