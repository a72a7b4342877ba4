// Written by fit_normal.py.
// clang-format off
#pragma once

namespace grand::detail {
namespace {

/// Terms run from the constant up.
struct normal_quantile_fit {
  static constexpr double edge = -0x1.3687a9f1af2b1p+2;
  static constexpr double product_scale = 16;
  static constexpr double tail_centre = 0.3125;
  static constexpr double middle[] = {
      0x1.bafe907dae109p+1, -0x1.6a27a1a18aef6p-1, 0x1.29dd61a542470p-8, 0x1.923bc23e8fc66p-8,
      0x1.e4977aefddefep-12, -0x1.3f6ebf37b7cc4p-14, -0x1.f4df55526a322p-17, 0x1.09f2485c26a8fp-21,
      0x1.7828681694928p-22, 0x1.cb90b83ad1b66p-27, -0x1.cdb65202d62cdp-28, -0x1.994e6d74c6ef4p-31,
      0x1.b45728c32b633p-34, 0x1.9836fe1e12251p-36, -0x1.8867fb017823dp-41, -0x1.444ab6be292b0p-41,
      -0x1.9d72afec147d6p-46, 0x1.c39ad7a7f4c61p-47, 0x1.082cd4f072a19p-49, -0x1.5b70235cf9c9ap-54,
      -0x1.c46c0de5054fap-55, -0x1.cc293badd46d5p-58, -0x1.bb1d85a3bca12p-62, -0x1.5fd62f8617da9p-67,
  };
  static constexpr double tail[] = {
      0x1.4774b575a7cdfp-2, 0x1.71f3800d3d881p+0, 0x1.e4a964d1599a1p-2, -0x1.9b915beb7594dp+0,
      0x1.00e159b579748p+1, -0x1.45140bba98b5fp+1, 0x1.f2103b4accd13p+1, -0x1.7ce0cad6bf0e4p+2,
      0x1.5a9c5fad9b76ep+3, -0x1.a66dfafd85032p+4, 0x1.ff2756b5a8ff5p+5, -0x1.1cddc1631bc74p+7,
      0x1.4e39dab24d989p+8, -0x1.a8ddb272bf49dp+9, 0x1.0b5ed42445a20p+11, -0x1.48f46392b3c0fp+12,
      0x1.ba0a3b6e5f033p+13, -0x1.4beb4b1874a24p+15, 0x1.8bc8ae97e5266p+16, -0x1.d7787c56a83e3p+16,
      0x1.8c95cd3aa1ee6p+18, -0x1.d526e498adb8ap+21, 0x1.9257c02385a23p+23, -0x1.d32ac81559376p+23,
  };
};

}  // namespace
}  // namespace grand::detail
