#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace fluxfront {

struct Excitation;
struct SweepSolution;
struct SweepStart;

/// A sweep's solution, kept for later ones to start from. A start needs few digits, so each number has 16 bits.
class KeptSolution {
public:
    explicit KeptSolution(const SweepSolution& solution);

    std::size_t bytes() const;

    /// Interpolates the nearest of `kept`, with their slopes. There must be one, and no two of the same excitation.
    static SweepStart start_for(const Excitation& excitation, std::vector<const KeptSolution*> kept);

private:
    static constexpr int axes = 4;  ///< id, iq, remanence and field current

    struct Field {
        double unit = 0;  ///< 0 for a slope that the machine lacks
        std::vector<std::int16_t> steps;
    };

    std::array<double, axes> excitation_;
    Field potential_;
    std::array<Field, axes> slopes_;
};

}  // namespace fluxfront
