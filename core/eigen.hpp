#pragma once

// The one way to Eigen. GCC 12 warns, wrongly, of its own AVX-512 intrinsics wherever they inline them.
#pragma GCC diagnostic push
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif
#include <Eigen/Cholesky>
#include <Eigen/LU>
#include <Eigen/OrderingMethods>
#include <Eigen/SparseCholesky>
#pragma GCC diagnostic pop
