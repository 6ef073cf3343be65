// fuzz_parsers [ROUNDS [SEED]]: feeds damaged samples to our parsers. Each must read its text, or refuse it as a
// user's mistake. scripts/sanitize runs this under the sanitizers; the text at hand is printed if one stops it.

#include <csignal>
#include <functional>
#include <iostream>
#include <set>

#include <unistd.h>

#include "core/input/text_file.hpp"
#include "core/input/units.hpp"
#include "core/materials/magnet_curve.hpp"
#include "core/parameters/value_text.hpp"
#include "core/tables/mat_tables.hpp"
#include "core/tables/workbook.hpp"
#include "models/topologies/drawing/imported_problem.hpp"
#include "models/topologies/external/protocol.hpp"
#include "models/topologies/flux_map/map_file.hpp"
#include "models/topologies/tabulated/loss_map.hpp"
#include "problems/duty/cycle.hpp"
#include "problems/duty/route.hpp"
#include "problems/identification/test_tables.hpp"
#include "problems/problem_file/problem.hpp"
#include "problems/problem_file/sections/own_materials.hpp"
#include "tests/fuzz/drawing_samples.hpp"
#include "tests/fuzz/mutation.hpp"
#include "tests/fuzz/packed_samples.hpp"

namespace fluxfront::test {
namespace {

struct FuzzTarget {
    const char* name;
    int texts_per_round;
    std::vector<std::string> samples;
    std::function<void(const std::string&)> read;
    bool binary = false;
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

/// Those of tests/cases whose names start so, after some more.
std::vector<std::string> with_cases(const std::string& start, std::vector<std::string> samples = {}) {
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(FLUXFRONT_SOURCE_DIR "/tests/cases")) {
        files.insert(entry.path());
    }
    for (const std::filesystem::path& file : files) {
        if (file.filename().string().starts_with(start)) {
            samples.push_back(read_text_file(file));
        }
    }
    return samples;
}

void read_cycle(const std::string& text) {
    cycle_from_text(cycle_to_text(cycle_from_table(text, "cycle")));
}

void read_steel(const std::string& text) {
    std::vector<std::string> warnings;
    const NamedText file{"steel", text};
    const bool of_losses = text.find("/kg") != std::string::npos;
    steel_from_files({}, of_losses ? std::nullopt : std::optional(file), of_losses ? std::optional(file) : std::nullopt,
                     nullptr, "", {}, warnings);
}

void read_map(const std::string& text) {
    Parameters keys;
    keys.set("map.file", std::make_shared<const NamedText>(NamedText{"map", text}));
    keys.set("poles", 8);
    keys.set("map.amplitude", std::string("peak"));
    keys.set("map.stack_length", 0.1);
    if (const auto map = read_map_file(keys)->tables.loss_map) {
        map->respond(map->torque_limit(100, false) / 2, 100);
    }
}

void read_workbook(const std::string& bytes) {
    read_cycle(workbook_text(bytes, {"book.xlsx"}));
}

void read_mat(const std::string& bytes) {
    read_map(is_mat_file(bytes) ? mat_text(bytes, {"map.mat"}) : "");
}

void read_lamination_text(const std::string& text) {
    const Lamination lamination =
        read_lamination({{{"drawing.file", "motor"}},
                         [&](const std::string&) {
                             return NamedText{"motor", text};
                         },
                         [](const std::string& key, const ValueError& error) { return error.at({}, key); }});
    imported_problem(lamination, {}, "motor");
    named_regions(lamination);
}

std::vector<FuzzTarget> fuzz_targets() {
    return {
        {"DXF files", 2, {dxf_sample()}, read_lamination_text},
        {"FEMM files", 2, {femm_sample()}, read_lamination_text},
        {"workbooks", 5, {zipped(workbook_parts())}, read_workbook, true},
        {"workbooks' parts", 10, {workbook_parts()}, [](const std::string& parts) { read_workbook(zipped(parts)); }},
        {"MAT files", 10, {mat_file_of(mat_variable(), false), mat_file_of(mat_variable(), true)}, read_mat, true},
        {"MAT files' streams",
         10,
         {mat_variable()},
         [](const std::string& inside) { read_mat(mat_file_of(inside, true)); },
         true},
        {"maps", 2, with_cases("map-", {"Nm \\ rpm,500,1000,2000\n5,80,85,88\n20,82,90,92\n40,75,88,\n"}), read_map},
        {"magnets", 2, with_cases("magnet-", {"H [kA/m],20 degC,80 degC\n0,1.2,1.1\n-400,0.68,0.57\n-800,0.15,-0.4\n"}),
         [](const std::string& text) {
             TableFile file(text, "magnet");
             magnet_with_curve(file, nullptr, {});
         }},
        {"traces", 1, with_cases("trace-"),
         [](const std::string& text) {
             TableFile file(text, "trace");
             fit_test_trace(file, {.periods = 7, .speed = 104.7});
         }},
        {"cycles", 8,
         with_cases("cycle-", {"Trip 1\ntime [s];speed (km/h);grade %\n0;0,0;1\n1;3,5;1\n2;7,25;-2\n4;0;0\n",
                               "t\tn\tM\ns\trpm\tNm\n0\t0\t1\n1\t3000\t2\n1\t-10\t2\n",
                               "# x\nclock,v_mph\n23:59:58,0\n23:59:59,1\n0:00:00.5,2\n",
                               "<s>,<v>,<grad>,<stop>\n0,0,0,2\n11,51.2,0.2,0\n90,0,-1,3\n91,20,1,0\n150,0,0,1\n"}),
         read_cycle},
        {"routes",
         2,
         {"position [km],speed_limit [km/h],gradient [mm/m],stop [s]\n0,80,0,30\n1.5,,10,\n3,60,,20\n"},
         [](const std::string& text) {
             TableFile file(text, "route");
             route_from_table(file);
         }},
        {"steels", 5,
         with_cases("steel-", {"50 Hz\nB [T];P [W/kg]\n0.5;0.3\n1.0;1.0\n1.5;2.5\n400 Hz\n0.5;5.2\n1.0;18\n1.5;42\n",
                               "Loss in W/kg\nJ [T],50 Hz,400 Hz\n0.5,0.3,5.2\n1.0,1.0,18\n1.5,2.5,\n",
                               "f [Hz],B [T],loss [W/kg]\n50,0.5,0.3\n,1.0,1.0\n400,0.5,5.2\n,1.0,18\n"}),
         read_steel},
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
    Mutator mutator(seed, target.binary);
    int read = 0;
    int defects = 0;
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
            ++defects;
        }
    }
    std::cout << target.name << ": " << read << " of " << rounds * target.texts_per_round << " were read" << std::endl;
    return defects + (read == 0 ? 1 : 0);
}

}  // namespace
}  // namespace fluxfront::test

int main(int argc, char** argv) try {
    std::signal(SIGABRT, fluxfront::test::print_text_at_hand);
    std::signal(SIGALRM, fluxfront::test::print_text_at_hand);
    int defects = 0;
    for (const auto& target : fluxfront::test::fuzz_targets()) {
        defects +=
            fluxfront::test::fuzz(target, argc > 1 ? std::stoi(argv[1]) : 200, argc > 2 ? std::stoi(argv[2]) : 1);
    }
    return defects == 0 ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
