/* Vectors of eight lanes, one for each walker. All intrinsics live in this file and philox8.h. */
#ifndef TSAW_SIMD_H
#define TSAW_SIMD_H

#include "kernel/specialise.h"

#include <immintrin.h>
#include <stdbool.h>
#include <stdint.h>

enum { WIDTH = 8 };

/* A comparison of two vectors gives Ints: −1 in the lanes where it holds, 0 in the others. */
typedef int32_t Ints __attribute__((vector_size(32)));
typedef uint32_t Words __attribute__((vector_size(32)));
typedef float Floats __attribute__((vector_size(32)));

/* Four 64-bit cells: a row of a block, or one neighbour of four walkers. */
typedef int64_t Longs __attribute__((vector_size(32)));
typedef double Doubles __attribute__((vector_size(32)));

SPECIALISED Ints ints(int32_t value) { return (Ints)_mm256_set1_epi32(value); }
SPECIALISED Words words_of(uint32_t value) { return (Words){0} + value; }
SPECIALISED Floats floats(float value) { return _mm256_set1_ps(value); }
SPECIALISED Floats to_floats(Ints a) { return _mm256_cvtepi32_ps((__m256i)a); }
SPECIALISED Ints to_ints(Floats a) { return (Ints)_mm256_cvttps_epi32(a); }

SPECIALISED Ints min_ints(Ints a, Ints b) { return (Ints)_mm256_min_epi32((__m256i)a, (__m256i)b); }
SPECIALISED Ints max_ints(Ints a, Ints b) { return (Ints)_mm256_max_epi32((__m256i)a, (__m256i)b); }
SPECIALISED Words min_words(Words a, Words b) {
    return (Words)_mm256_min_epu32((__m256i)a, (__m256i)b);
}
SPECIALISED Floats min_floats(Floats a, Floats b) { return _mm256_min_ps(a, b); }
SPECIALISED Floats max_floats(Floats a, Floats b) { return _mm256_max_ps(a, b); }
SPECIALISED Floats abs_floats(Floats a) { return (Floats)((Ints)a & INT32_MAX); }
SPECIALISED Floats multiply_add(Floats a, Floats b, Floats c) { return _mm256_fmadd_ps(a, b, c); }
SPECIALISED Doubles min_doubles(Doubles a, Doubles b) { return _mm256_min_pd(a, b); }
SPECIALISED Longs min_longs(Longs a, Longs b) { return a ^ ((a ^ b) & (b < a)); }

/* Bit i says whether lane i is negative. */
SPECIALISED unsigned lane_bits(Ints a) { return (unsigned)_mm256_movemask_ps((Floats)a); }

/* table[index] in each lane. */
SPECIALISED Ints look_up(Ints table, Ints index) {
    return (Ints)_mm256_permutevar8x32_epi32((__m256i)table, (__m256i)index);
}

/* An offset in each lane: x in the low 16 bits, y in the high. */
typedef int16_t Pairs __attribute__((vector_size(32)));

SPECIALISED Pairs min_pairs(Pairs a, Pairs b) {
    return (Pairs)_mm256_min_epi16((__m256i)a, (__m256i)b);
}
SPECIALISED Pairs max_pairs(Pairs a, Pairs b) {
    return (Pairs)_mm256_max_epi16((__m256i)a, (__m256i)b);
}
SPECIALISED Ints x_of_pairs(Pairs a) { return (Ints)((Words)a << 16) >> 16; }

/* Two rows of four 32-bit cells make one vector. */
SPECIALISED Ints load_rows32(const int32_t *low, const int32_t *high) {
    return (Ints)_mm256_loadu2_m128i((const __m128i *)high, (const __m128i *)low);
}

SPECIALISED void store_rows32(int32_t *low, int32_t *high, Ints rows) {
    _mm256_storeu2_m128i((__m128i *)high, (__m128i *)low, (__m256i)rows);
}

SPECIALISED Longs load_row64(const void *cells) { return (Longs)_mm256_loadu_si256(cells); }
SPECIALISED void store_row64(void *cells, Longs row) { _mm256_storeu_si256(cells, (__m256i)row); }

/* Given the rows of walkers i and i + 4 in rows[i], gathers the first three cells across walkers.
 */
SPECIALISED void transpose32(const Ints rows[4], Ints columns[3]) {
    const __m256i left01 = _mm256_unpacklo_epi32((__m256i)rows[0], (__m256i)rows[1]);
    const __m256i left23 = _mm256_unpacklo_epi32((__m256i)rows[2], (__m256i)rows[3]);
    const __m256i right01 = _mm256_unpackhi_epi32((__m256i)rows[0], (__m256i)rows[1]);
    const __m256i right23 = _mm256_unpackhi_epi32((__m256i)rows[2], (__m256i)rows[3]);
    columns[0] = (Ints)_mm256_unpacklo_epi64(left01, left23);
    columns[1] = (Ints)_mm256_unpackhi_epi64(left01, left23);
    columns[2] = (Ints)_mm256_unpacklo_epi64(right01, right23);
}

/* The same for the 64-bit rows of four walkers. */
SPECIALISED void transpose64(const Longs rows[4], Longs columns[3]) {
    const __m256i even01 = _mm256_unpacklo_epi64((__m256i)rows[0], (__m256i)rows[1]);
    const __m256i even23 = _mm256_unpacklo_epi64((__m256i)rows[2], (__m256i)rows[3]);
    const __m256i odd01 = _mm256_unpackhi_epi64((__m256i)rows[0], (__m256i)rows[1]);
    const __m256i odd23 = _mm256_unpackhi_epi64((__m256i)rows[2], (__m256i)rows[3]);
    columns[0] = (Longs)_mm256_inserti128_si256(even01, _mm256_castsi256_si128(even23), 1);
    columns[1] = (Longs)_mm256_inserti128_si256(odd01, _mm256_castsi256_si128(odd23), 1);
    columns[2] = (Longs)_mm256_permute2x128_si256(even01, even23, 0x31);
}

/* For values ≥ 0. AVX2 has no such conversion, so each half goes into the mantissa of 2⁵². */
SPECIALISED Doubles to_doubles(Longs a) {
    const Longs big = (Longs)_mm256_set1_pd(0x1p52);
    const Doubles high = (Doubles)((Longs)_mm256_srli_epi64((__m256i)a, 32) | big) - 0x1p52;
    const Doubles low = (Doubles)((a & UINT32_MAX) | big) - 0x1p52;
    return high * 0x1p32 + low;
}

SPECIALISED Floats join_doubles(Doubles low, Doubles high) {
    return _mm256_set_m128(_mm256_cvtpd_ps(high), _mm256_cvtpd_ps(low));
}

#endif
