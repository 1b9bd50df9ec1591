"""Each peer, called as its manual suggests, with its results under hrvref's IDs.

An adapter takes the intervals between normal beats in ms, and the times of their ends in s. Unless
it says otherwise, it only renames, and converts units.
"""

import sys
from collections.abc import Callable
from functools import partial
from typing import TypeAlias
from unittest.mock import MagicMock, patch

import numpy as np
from numpy.typing import NDArray

# The sample data of nolds 0.6.3 cannot be imported before Python 3.12, and none is used here.
sys.modules["nolds.datasets"] = MagicMock()

Series: TypeAlias = NDArray[np.float64]
Values = dict[str, float]
Adapter = Callable[[Series, Series], Values]


def baevsky(**values: float) -> Values:
    return {f"baevsky.{name}": value for name, value in values.items()}


def neurokit_time(rr: Series, t: Series) -> Values:
    import neurokit2

    r = neurokit2.hrv_time({"RRI": rr, "RRI_Time": t}).iloc[0]
    return baevsky(
        mean=r.HRV_MeanNN,
        min=r.HRV_MinNN,
        max=r.HRV_MaxNN,
        sdnn=r.HRV_SDNN,
        cv=100 * r.HRV_CVNN,
        sdsd=r.HRV_SDSD,
        rmssd=r.HRV_RMSSD,
        pnn50=r.HRV_pNN50,
    )


def neurokit_frequency(rr: Series, t: Series) -> Values:
    import neurokit2

    r = neurokit2.hrv_frequency({"RRI": rr, "RRI_Time": t}).iloc[0]
    return baevsky(
        hf=r.HRV_HF, lf=r.HRV_LF, vlf=r.HRV_VLF, tp=r.HRV_TP, lf_hf=r.HRV_LFHF
    )


# The next two call parts of hrv_nonlinear(), whose many entropies take minutes.
def neurokit_poincare(rr: Series, t: Series) -> Values:
    from neurokit2.hrv.hrv_nonlinear import _hrv_format_input, _hrv_nonlinear_poincare

    r = _hrv_nonlinear_poincare(*_hrv_format_input({"RRI": rr, "RRI_Time": t}), out={})
    return baevsky(crg_a=r["SD2"], crg_b=r["SD1"], crg_ratio=r["CSI"])


def neurokit_dfa(rr: Series, _: Series) -> Values:
    from neurokit2.hrv.hrv_nonlinear import _hrv_dfa

    r = _hrv_dfa(rr, {})
    return {f"akulova.dfa_alpha{k}": r.get(f"DFA_alpha{k}", np.nan) for k in (1, 2)}


def pyhrv_time(rr: Series, _: Series) -> Values:
    from pyhrv import time_domain

    r = time_domain.nni_parameters(rr)
    return baevsky(mean=r["nni_mean"], min=r["nni_min"], max=r["nni_max"])


def pyhrv_rate(rr: Series, _: Series) -> Values:
    from pyhrv import time_domain

    return baevsky(hr=time_domain.hr_parameters(rr)["hr_mean"])


def pyhrv_spreads(rr: Series, _: Series) -> Values:
    from pyhrv import time_domain

    r = time_domain.nn50(rr)
    return baevsky(
        sdnn=time_domain.sdnn(rr)["sdnn"],
        sdsd=time_domain.sdsd(rr)["sdsd"],
        rmssd=time_domain.rmssd(rr)["rmssd"],
        nn50=r["nn50"],
        pnn50=r["pnn50"],
    )


def pyhrv_frequency(rr: Series, _: Series) -> Values:
    from pyhrv import frequency_domain

    r = frequency_domain.welch_psd(rr, show=False, mode="dev")[0]
    vlf, lf, hf = r["fft_abs"]
    return baevsky(hf=hf, lf=lf, vlf=vlf, tp=r["fft_total"], lf_hf=r["fft_ratio"])


def pyhrv_poincare(rr: Series, _: Series) -> Values:
    from pyhrv import nonlinear

    r = nonlinear.poincare(rr, show=False, mode="dev")
    return baevsky(crg_a=r["sd2"], crg_b=r["sd1"], crg_ratio=r["sd_ratio"])


def pyhrv_dfa_by_ransac(rr: Series, _: Series) -> Values:
    from pyhrv import nonlinear

    np.random.seed(0)
    r = nonlinear.dfa(rr, show=False, mode="dev")
    return {f"akulova.dfa_alpha{k}": float(r[f"dfa_alpha{k}"]) for k in (1, 2)}


def pyhrv_dfa(rr: Series, t: Series) -> Values:
    """With a least-squares line. pyHRV has no option against the random default of nolds."""
    import nolds

    with patch("nolds.dfa", partial(nolds.dfa, fit_exp="poly")):
        return pyhrv_dfa_by_ransac(rr, t)


def hrv_analysis_time(rr: Series, _: Series) -> Values:
    import hrvanalysis

    r = hrvanalysis.get_time_domain_features(rr)
    return baevsky(
        hr=r["mean_hr"],
        mean=r["mean_nni"],
        sdnn=r["sdnn"],
        cv=100 * r["cvnni"],
        sdsd=r["sdsd"],
        rmssd=r["rmssd"],
        nn50=r["nni_50"],
        pnn50=r["pnni_50"],
        mxdmn=r["range_nni"],
    )


def hrv_analysis_frequency(rr: Series, _: Series) -> Values:
    import hrvanalysis

    r = hrvanalysis.get_frequency_domain_features(rr)
    return baevsky(
        hf=r["hf"],
        lf=r["lf"],
        vlf=r["vlf"],
        tp=r["total_power"],
        lf_hf=r["lf_hf_ratio"],
    )


def hrv_analysis_poincare(rr: Series, _: Series) -> Values:
    import hrvanalysis

    r = hrvanalysis.get_poincare_plot_features(rr)
    return baevsky(crg_a=r["sd2"], crg_b=r["sd1"], crg_ratio=r["ratio_sd2_sd1"])


def nolds_dfa(rr: Series, _: Series) -> Values:
    """With its own sizes, but a least-squares line for the default, which is random."""
    import nolds

    return {"akulova.dfa_alpha": nolds.dfa(rr, fit_exp="poly")}


def fathon_dfa(rr: Series, _: Series) -> Values:
    """It has no sizes of its own, and gets hrvref's."""
    import fathon

    values = {}
    for name, least, most in (("", 4, 64), ("1", 4, 16), ("2", 16, 64)):
        sizes = np.arange(least, min(most, len(rr) // 4) + 1, dtype=np.int64)
        if len(sizes) >= 2:
            dfa = fathon.DFA(fathon.fathonUtils.toAggregated(rr))
            dfa.computeFlucVec(sizes, revSeg=False, polOrd=1)
            values[f"akulova.dfa_alpha{name}"] = dfa.fitFlucVec()[0]
    return values


# By the name of the package.
PEERS: dict[str, list[Adapter]] = {
    "NeuroKit2": [neurokit_time, neurokit_frequency, neurokit_poincare, neurokit_dfa],
    "pyHRV": [
        pyhrv_time,
        pyhrv_rate,
        pyhrv_spreads,
        pyhrv_frequency,
        pyhrv_poincare,
        pyhrv_dfa,
    ],
    "hrv-analysis": [hrv_analysis_time, hrv_analysis_frequency, hrv_analysis_poincare],
    "nolds": [nolds_dfa],
    "fathon": [fathon_dfa],
}
