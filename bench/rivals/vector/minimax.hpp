// Written by minimax.py. Constant term first; for sqrt(1/2) <= m <= sqrt(2) and |t| <= 1/2.
#pragma once

namespace grand::bench {

template <class Real>
struct minimax;

// clang-format off
template <>
struct minimax<double> {
  // -log(m) = s P(s^2) with s = (1 - m) / (1 + m). Relative error 1.7e-16.
  static constexpr double log[] = {
      0x1.0000000000001p+1,
      0x1.5555555552d11p-1,
      0x1.999999a4411f2p-2,
      0x1.249240b1965efp-2,
      0x1.c722d071cff15p-3,
      0x1.7322b692f0551p-3,
      0x1.58da868600141p-3,
  };
  // sqrt(2) sin(pi t) = t P(t^2). Absolute error 1.3e-16.
  static constexpr double sin[] = {
      0x1.1c5831add62dfp+2,
      -0x1.d3ba5c1c5f0dbp+2,
      0x1.cda1063807667p+1,
      -0x1.b1e9f342a3a98p-1,
      0x1.dbd6f9283cf06p-4,
      -0x1.558c84f2d3f36p-7,
      0x1.5979a4bd48914p-11,
      -0x1.f44a8036af0c6p-16,
  };
  // sqrt(2) cos(pi t) = P(t^2). Absolute error 5.5e-18.
  static constexpr double cos[] = {
      0x1.6a09e667f3bcdp+0,
      -0x1.bea5b6072b25ep+2,
      0x1.6f5a49b297c6fp+2,
      -0x1.e36ab0c1276d6p+0,
      0x1.54cb8f4ae947ap-2,
      -0x1.2afa9b80456aep-5,
      0x1.65ab7d978ad91p-9,
      -0x1.362030825547ep-13,
      0x1.89d27f1798a5cp-18,
  };
};

template <>
struct minimax<float> {
  // -log(m) = f P(f) with f = m - 1. Relative error 1.7e-07.
  static constexpr float log[] = {
      -0x1.fffffep-1F,
      0x1.00007ap-1F,
      -0x1.5559dcp-2F,
      0x1.ff623cp-3F,
      -0x1.978e2ep-3F,
      0x1.614c08p-3F,
      -0x1.4c3d08p-3F,
      0x1.9dfa76p-4F,
  };
  // sqrt(2) sin(pi t) = t P(t^2). Absolute error 4.7e-09.
  static constexpr float sin[] = {
      0x1.1c5832p+2F,
      -0x1.d3ba3ap+2F,
      0x1.cd9ae0p+1F,
      -0x1.b107eep-1F,
      0x1.bf4e88p-4F,
  };
  // sqrt(2) cos(pi t) = P(t^2). Absolute error 6.6e-08.
  static constexpr float cos[] = {
      0x1.6a09e6p+0F,
      -0x1.bea57ep+2F,
      0x1.6f5354p+2F,
      -0x1.e23130p+0F,
      0x1.3e27aap-2F,
  };
};

// clang-format on

}  // namespace grand::bench
