// What every kernel shares. The same text is CUDA for a GPU, and plain C for emulation.
// The first argument of a kernel is its number of threads. No two threads write the same number.

typedef long long Index;

#ifdef __CUDACC__
#define FUNCTION __device__ __forceinline__
#define KERNEL extern "C" __global__ void
#define EACH(thread, count) \
    for (Index thread = blockIdx.x * (Index)blockDim.x + threadIdx.x; thread < count; \
         thread += gridDim.x * (Index)blockDim.x)
#else
#include <math.h>
#define FUNCTION static inline
#define KERNEL void
#define EACH(thread, count) for (Index thread = 0; thread < count; thread++)
#endif

// The special functions, by the names that the formulas use.
#define inline_exp exp
#define inline_log log
#define larger fmax
