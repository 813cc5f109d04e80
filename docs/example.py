# Plots Σ against the fraction fixed, for BSP and SID on one formula.
import ctypes as c, matplotlib.pyplot as plt
lib = c.CDLL("libcavity.so.0")
lib.cavity_open.restype = lib.cavity_start.restype = c.c_void_p
lib.cavity_sigma.restype = lib.cavity_progress.restype = c.c_double
lib.cavity_step.restype = c.c_bool
problem = c.c_void_p(lib.cavity_open(b"ksat:k=4,n=1000,alpha=9.6,seed=6", 0, None))
for name in b"bsp:f=0.005", b"sid:f=0.005":
    run = c.c_void_p(lib.cavity_start(problem, name, 1, None))
    plt.plot(*zip(*[(lib.cavity_progress(run), lib.cavity_sigma(run)) for _ in iter(lambda: lib.cavity_step(run), False)]), label=name.decode())
plt.xlabel("fraction fixed"), plt.ylabel("Σ"), plt.legend(), plt.savefig("sigma.svg")
