"""The paper's search as one would write it with SciPy. Reads one-period studies as JSON, and searches each once."""

import json
import math
import sys
import time
from types import SimpleNamespace

import numpy as np
from scipy.optimize import differential_evolution

CELSIUS = np.array([10, 12.8, 15.6, 18.3, 18.9, 19.4, 20, 20.6, 21.1, 21.7, 22.2, 22.8, 23.4, 23.9, 24.5, 25])
KTEM = np.array([1.19, 1.15, 1.11, 1.08, 1.072, 1.064, 1.056, 1.048, 1.04, 1.034, 1.029, 1.023, 1.017, 1.011, 1.006, 1])
MARGIN = [1, 1.05, 1.075, 1.1, 1.15]
UPKEEP = [1140, 790, 495, 462, 445.5]
UNSEEN_YEARS = [0.5, 1, 2, 5, 10]
TOO_SMALL = 10


def kt(t):
    return (((-8.7584e-11 * t + 1.061e-7) * t - 4.4639e-5) * t + 22.9857e-3) * t + 1.0599


def search(s):
    outdoor = np.array(s.outdoor)
    counts = range(math.ceil(s.Udc_min / s.Uc_min), math.floor(s.Udc_max / s.Uc_max) + 1)

    def objective(p):
        theta, mode, cell, count, minutes = p.tolist()
        mode, cells = round(mode), counts[round(count)]
        need = 1.25 * np.interp(theta, CELSIUS, KTEM) * MARGIN[mode] * (s.amperes * kt(minutes) + s.n_rep * s.I_R * kt(1))
        capacity, price = s.catalogue[round(cell)]
        if capacity < need:
            capacity, price = s.catalogue[-1]
        if capacity < need:
            return TOO_SMALL
        heat = s.H_adj * (theta - s.theta_adj) + s.H_ext * (theta - outdoor)  # Eq. 6
        watt_hours = (np.abs(heat) / s.COP).sum()  # Eq. 7-9
        cost = watt_hours * s.c_e / 1000 + UPKEEP[mode] + cells * price / s.SL
        air = 5e-5 * cells * (88.235 * s.Udc_max / cells - 191.764) * capacity
        f1 = (s.t_aut_max - minutes) / (s.t_aut_max - s.t_aut_min)
        f2 = (cost - s.C_min) / (s.C_max - s.C_min)
        f3 = 1 - 0.1 ** ((UNSEEN_YEARS[mode] / s.SL / 0.18) ** 2)
        f4 = 1 - 0.01 ** ((air / 100) ** 2)
        return (f1 + f2 + f3 + f4) / 4

    bounds = [(s.theta_min, s.theta_max), (0, 4), (0, len(s.catalogue) - 1), (0, len(counts) - 1), (s.t_aut_min, s.t_aut_max)]
    start = time.perf_counter()
    # popsize counts members for each of the five parameters; tol=0 lets all 50 generations run.
    result = differential_evolution(
        objective, bounds, strategy="rand1bin", popsize=10, maxiter=50, mutation=0.6, recombination=0.7, tol=0, polish=False, seed=s.seed
    )
    return {"milliseconds": (time.perf_counter() - start) * 1000, "score": result.fun}


print(json.dumps([search(SimpleNamespace(**study)) for study in json.load(sys.stdin)]))
