#pragma once

// Sound from a vibrating cylinder, in air at 20 degC. Frequencies are in rad/s.
namespace fluxfront {

/// The power of a radial wave with `order` periods round a cylinder, over that of a plane wave from as much area.
double radiation_efficiency(int order, double frequency, double radius, double length);

/// W, where that wave has the peak `displacement` [m].
double radiated_power(int order, double frequency, double displacement, double radius, double length);

/// The factor on power by which curve A of IEC 61672 weights a frequency.
double a_weighting(double frequency);

/// dB over 1 pW, and no lower than 0.
double sound_power_level(double power);

}  // namespace fluxfront
