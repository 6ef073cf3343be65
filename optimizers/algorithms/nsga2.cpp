// NSGA-II with constraint domination (Deb et al. 2002), and its hybrid with differential steps.

#include "optimizers/algorithms/variation.hpp"

namespace fluxfront {
namespace {

class Nsga2 final : public Algorithm {
public:
    /// `differential_share` of the children come from a differential step, in place of crossover.
    Nsga2(const IslandContext& context, const Members& members, double differential_share)
        : Algorithm(context, best_members(members, members.size())), differential_share_(differential_share) {}

    std::optional<Member> child(std::size_t /*place*/, Random& random) const override {
        const DesignVector& parent = tournament_winner(members(), random).design;
        const DesignVector& mate = tournament_winner(members(), random).design;
        if (random_share(random) >= differential_share_) {
            return Member{mutated(variables(), crossed(variables(), parent, mate, random), random)};
        }
        constexpr double crossover = 0.8;
        const DesignVector& other = members()[random_index(random, members().size())].design;
        const DifferentialStep step{parent, other, mate, 0.2 + 0.7 * random_share(random)};
        return Member{mutated(variables(), stepped(variables(), parent, step, crossover, random), random)};
    }

private:
    double differential_share_;
};

}  // namespace

std::unique_ptr<Algorithm> make_nsga2(const IslandContext& context, const Members& members) {
    return std::make_unique<Nsga2>(context, members, 0);
}

std::unique_ptr<Algorithm> make_hybrid(const IslandContext& context, const Members& members) {
    return std::make_unique<Nsga2>(context, members, 0.5);
}

}  // namespace fluxfront
