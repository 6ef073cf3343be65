// fuzz_parsers [ROUNDS [SEED]]: feeds damaged samples to our parsers. Each must read its text, or refuse it as a
// user's mistake. scripts/sanitize runs this under the sanitizers; the text at hand is printed if one stops it.

#include <csignal>
#include <functional>
#include <iostream>

#include <unistd.h>

#include "core/input/units.hpp"
#include "core/materials/custom_steel.hpp"
#include "core/parameters/value_text.hpp"
#include "models/external/protocol.hpp"
#include "problems/duty/cycle.hpp"
#include "problems/duty/route.hpp"
#include "problems/problem_file/problem.hpp"
#include "tests/fuzz/mutation.hpp"

namespace fluxfront::test {
namespace {

struct FuzzTarget {
    const char* name;
    int texts_per_round;
    std::vector<std::string> samples;
    std::function<void(const std::string&)> read;
};

std::vector<std::string> problem_samples() {
    std::vector<std::string> samples = {R"(machine:
  type: flux_map
  poles: 4
  winding: &w {resistance: 0.1 ohm}
  map:
    axes: pm
    file: |
      id [A],iq [A],flux_d [Wb],flux_q [Wb]
      0,0,0.1,0
      0,10,0.1,0.02
      0,20,0.1,0.04
      -10,0,0.09,0
      -10,10,0.09,0.02
      -10,20,0.09,0.04
      -20,0,0.08,0
      -20,10,0.08,0.02
      -20,20,0.08,0.04
drive: {dc_voltage: 400 V, max_current: 10 A rms}
duty: {points: [{torque: 1 Nm, speed: 100 rpm, weight: 1}]}
)"};
    for (const Topology* topology : topologies()) {
        if (!topology->starter.empty() && topology->name != "external") {
            samples.push_back(topology->starter);
        }
    }
    return samples;
}

std::vector<FuzzTarget> fuzz_targets() {
    const auto table = [](const std::string& text) { return parse_table(text, "table"); };
    return {
        {"cycles",
         8,
         {"Trip 1\ntime [s];speed (km/h);grade %\n0;0,0;1\n1;3,5;1\n2;7,25;-2\n4;0;0\n",
          "t\tn\tM\ns\trpm\tNm\n0\t0\t1\n1\t3000\t2\n1\t-10\t2\n",
          "# x\nclock,v_mph\n23:59:58,0\n23:59:59,1\n0:00:00.5,2\n",
          "<s>,<v>,<grad>,<stop>\n0,0,0,2\n11,51.2,0.2,0\n90,0,-1,3\n91,20,1,0\n150,0,0,1\n"},
         [=](const std::string& text) { cycle_from_text(cycle_to_text(cycle_from_table(table(text)))); }},
        {"routes",
         2,
         {"position [km],speed_limit [km/h],gradient [mm/m],stop [s]\n0,80,0,30\n1.5,,10,\n3,60,,20\n"},
         [=](const std::string& text) { route_from_table(table(text)); }},
        {"curves",
         4,
         {"H [A/m],B [T],J [T]\n0,0,0\n50,0.6,0.6\n100,1.0,1.0\n1000,1.5,1.5\n10000,1.8,1.79\n"},
         [=](const std::string& text) {
             const Table curve = table(text);
             make_custom_steel({}, &curve, nullptr, {});
         }},
        {"losses",
         4,
         {"50 Hz\nB [T];P [W/kg]\n0.5;0.3\n1.0;1.0\n1.5;2.5\n400 Hz\n0.5;5.2\n1.0;18\n1.5;42\n",
          "Loss in W/kg\nJ [T],50 Hz,400 Hz\n0.5,0.3,5.2\n1.0,1.0,18\n1.5,2.5,\n",
          "f [Hz],B [T],loss [W/kg]\n50,0.5,0.3\n,1.0,1.0\n400,0.5,5.2\n,1.0,18\n"},
         [](const std::string& text) {
             const LossTable losses = parse_loss_table(text, "losses");
             make_custom_steel({}, nullptr, &losses, {});
         }},
        {"units",
         20,
         {"0.7 W/(m K)", "max(2 mm, 0.1 in) * 3^2 / (1 s)", "-20 degC", "250 A rms", "1.5e-6 ohm m",
          "sqrt(4 m2) + 3 %"},
         [](const std::string& text) {
             find_unit(text);
             parse_value({.name = "key", .unit = "mm"}, text);
         }},
        {"problems", 1, problem_samples(),
         [](const std::string& text) {
             Problem(source_from_text({"problem.yaml", text}));
         }},
        {"replies",
         10,
         {R"({"id": 1, "metrics": {"cost": 1.5, "loss": 2e3}, "constraints": {"fits": 0.2}})",
          R"({"id": 1, "error": "no mesh"})", R"({"id": 1, "unbuildable": "too thin", "severity": 0.5})",
          R"({"id": 1, "characteristics": {"poles": 8, "resistance": 0.1, "id": [-1, 0], "iq": [0, 1], "flux_d": [[1, 1], [2, 2]], "flux_q": [[0, 1], [0, 1]]}})"},
         [](const std::string& text) { read_reply(text, 1); }}};
}

std::string text_at_hand;

void print_text_at_hand(int signal) {
    _exit(write(STDERR_FILENO, text_at_hand.data(), text_at_hand.size()) < 0 ? 1 : 128 + signal);
}

/// Returns how many texts ended in anything but a reading or a refusal.
int fuzz(const FuzzTarget& target, int rounds, unsigned seed) {
    constexpr unsigned patience = 60;  // s
    Mutator mutator(seed);
    int read = 0;
    int faults = 0;
    for (int i = 0; i < rounds * target.texts_per_round; ++i) {
        text_at_hand = mutator.mutant(target.samples);
        alarm(patience);
        try {
            target.read(text_at_hand);
            ++read;
        } catch (const InputError&) {
        } catch (const ValueError&) {
        } catch (const std::exception& error) {
            std::cerr << target.name << ": " << error.what() << ", at:\n" << text_at_hand << "\n\n";
            ++faults;
        }
    }
    std::cout << target.name << ": " << read << " of " << rounds * target.texts_per_round << " were read" << std::endl;
    return faults + (read == 0 ? 1 : 0);
}

}  // namespace
}  // namespace fluxfront::test

int main(int argc, char** argv) try {
    std::signal(SIGABRT, fluxfront::test::print_text_at_hand);
    std::signal(SIGALRM, fluxfront::test::print_text_at_hand);
    int faults = 0;
    for (const auto& target : fluxfront::test::fuzz_targets()) {
        faults += fluxfront::test::fuzz(target, argc > 1 ? std::stoi(argv[1]) : 200, argc > 2 ? std::stoi(argv[2]) : 1);
    }
    return faults == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
