"""Plots the complexity Σ against the fraction fixed, for BSP and SID on one formula."""
import ctypes

import matplotlib.pyplot as plt

cavity = ctypes.CDLL("libcavity.so.0")

# ctypes cannot read cavity.h, so each function's types are stated here. A problem and a run are
# pointers that only the library looks into.
Pointer, Text, Number = ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint32


def declare(function, result, *arguments):
    function.restype = result
    function.argtypes = arguments


declare(cavity.cavity_open, Pointer, Text, Number, Text)
declare(cavity.cavity_close, None, Pointer)
declare(cavity.cavity_start, Pointer, Pointer, Text, Number, Text)
declare(cavity.cavity_step, ctypes.c_bool, Pointer)
declare(cavity.cavity_progress, ctypes.c_double, Pointer)
declare(cavity.cavity_sigma, ctypes.c_double, Pointer)
declare(cavity.cavity_stop, None, Pointer)

# A cavity_error: a call that fails returns NULL, and writes its reason here.
error = ctypes.create_string_buffer(1024)


def checked(pointer):
    if pointer is None:
        raise SystemExit(error.value.decode())
    return pointer


def sigma_curve(problem, algorithm, seed=1):
    """Runs the algorithm to its end. Returns the fraction fixed, and Σ, after each step."""
    run = checked(cavity.cavity_start(problem, algorithm.encode(), seed, error))
    fractions, sigmas = [], []
    while cavity.cavity_step(run):
        fractions.append(cavity.cavity_progress(run))
        sigmas.append(cavity.cavity_sigma(run))
    cavity.cavity_stop(run)
    return fractions, sigmas


colours = 0  # only a graph needs them
problem = checked(cavity.cavity_open(b"ksat:k=4,n=1000,alpha=9.6,seed=6", colours, error))
for algorithm in ["bsp:f=0.005", "sid:f=0.005"]:
    fractions, sigmas = sigma_curve(problem, algorithm)
    plt.plot(fractions, sigmas, label=algorithm)
cavity.cavity_close(problem)

plt.xlabel("fraction fixed")
plt.ylabel("Σ")
plt.legend()
plt.savefig("sigma.svg")
