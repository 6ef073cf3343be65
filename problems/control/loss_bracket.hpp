#pragma once

#include <optional>

namespace fluxfront {

struct LossSample {
    double d = 0;  ///< A
    double loss = 0;
};

/// A search for the d current, or the field current, of least loss. Unlike Brent's method it starts from a good guess,
/// learns where the limits lie only if it meets them, and stops on the loss and not on the current.
class LossBracket {
public:
    explicit LossBracket(const LossSample& start) : best_(start) {}

    /// Where to look next; none once the best sample is good enough. `probe` [A] is a small step.
    std::optional<double> next(double probe) const;

    /// Records the sample for the current `asked`; `at_limit` if a limit kept it short of that. True if it is the best
    /// so far.
    bool add(double asked, const LossSample& sample, bool at_limit);

    bool has_width() const { return !below_ || !above_ || below_->d < above_->d; }

private:
    LossSample best_;
    // The least loss lies between these: each is a worse sample, or the best one itself if that is on a limit.
    std::optional<LossSample> below_, above_;
};

}  // namespace fluxfront
