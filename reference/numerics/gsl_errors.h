/* GSL's default answer to an error is abort(). */
#ifndef HRV_NUMERICS_GSL_ERRORS_H
#define HRV_NUMERICS_GSL_ERRORS_H

/* Turns that default off, once, so that GSL returns its errors. A handler that the calling program
 * has installed stays. */
void hrv_gsl_return_errors(void);

#endif
