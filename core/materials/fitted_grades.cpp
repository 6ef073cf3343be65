// Written by scripts/fit_materials/fit.py; change that, not this.
#include "core/materials/fitted_grades.hpp"

namespace fluxfront {

std::vector<SteelGrade> fitted_steel_grades() {
    return {
        {"M235-35A",
         "steel",
         0.00035,
         7650,
         5.9e-07,
         4.6e+08,
         {{1.3456, 85.505, 2.0324}, {0.22085, 1788.8, 1.3733}, {0.39044, 16942, 3.4818}},
         {0.01094, 1.6, 3.3011e-05, 0.00077078, 1.8086, 0.081651, 215},
         0.036,
         "Fitted to: Pyleecan's material library. B within 0.3 % from 1 to 2.2 T; loss within 3.6 % rms (8.0 % at "
         "worst) from 50 to 2500 Hz, and 3.4 % at the held-out 200 Hz. Assumed: resistivity, yield strength, thermal "
         "and elastic figures."},
        {"M250-35A",
         "steel",
         0.00035,
         7600,
         5.5e-07,
         4.55e+08,
         {{1.2338, 103.68, 2.5252}, {0.27337, 572.9, 1.067}, {0.47008, 15767, 2.6915}},
         {0.012555, 1.729, 3.1919e-05, 0.00093037, 1.9249, 0.0087568, 270.42},
         0.051,
         "Fitted to: Tata Steel data sheet (2008). B within 0.1 % from 1 to 1.8 T; loss within 5.1 % rms (11.0 % at "
         "worst) from 50 to 2500 Hz, and 4.0 % at the held-out 200 Hz. Assumed: saturation, thermal and elastic "
         "figures."},
        {"M270-35A",
         "steel",
         0.00035,
         7600,
         5.2e-07,
         4.5e+08,
         {{1.218, 116.36, 2.9054}, {0.29844, 491.67, 1.0302}, {0.47381, 16243, 2.5774}},
         {0.013781, 1.6981, 3.0384e-05, 0.00094984, 1.9831, 1.1274e-08, 384.68},
         0.059,
         "Fitted to: Cogent Power brochure (2002). B within 0.2 % from 1 to 1.8 T; loss within 5.9 % rms (13.8 % at "
         "worst) from 50 to 2500 Hz, and 5.4 % at the held-out 200 Hz. Assumed: saturation, yield strength, thermal "
         "and elastic figures."},
        {"M330-35A",
         "steel",
         0.00035,
         7650,
         4.2e-07,
         3.15e+08,
         {{1.2618, 124.01, 2.8631}, {0.33797, 661.3, 1.0675}, {0.43328, 17781, 2.3254}},
         {0.016078, 1.6, 6.8291e-05, 0.00052571, 1.6636, 0.12767, 182.28},
         0.051,
         "Fitted to: Tata Steel data sheet (2009). B within 0.3 % from 1 to 1.8 T; loss within 5.1 % rms (10.6 % at "
         "worst) from 50 to 2500 Hz, and 4.9 % at the held-out 200 Hz. Assumed: saturation, yield strength, thermal "
         "and elastic figures."},
        {"M400-50A",
         "steel",
         0.0005,
         7650,
         4.6e-07,
         3.25e+08,
         {{1.0358, 189.04, 2.8186}, {0.76231, 1991.5, 1.0762}, {0.29296, 39857, 2.4074}},
         {0.01671, 1.6, 0.00011909, 0.00059817, 1.5, 0.20007, 165.76},
         0.075,
         "Fitted to: Pyleecan's material library. B within 0.6 % from 1 to 2.3 T; loss within 7.5 % rms (15.4 % at "
         "worst) from 50 to 2500 Hz, and 5.7 % at the held-out 200 Hz. Assumed: yield strength, thermal and elastic "
         "figures."},
        {"M530-65A",
         "steel",
         0.00065,
         7700,
         3e-07,
         2.85e+08,
         {{0.86241, 161.34, 6.2946}, {0.55531, 251.79, 2.3765}, {0.50261, 6018.7, 1.2933}},
         {0.015961, 1.6, 0.00030086, 0.00062363, 1.5, 0.064689, 62.332},
         0.031,
         "Fitted to: Pyleecan's material library. B within 0.1 % from 1 to 2.2 T; loss within 3.1 % rms at 50 Hz, and "
         "unchecked above it. Assumed: resistivity, thermal and elastic figures."},
        {"M800-50A",
         "steel",
         0.0005,
         7800,
         2.3e-07,
         3e+08,
         {{1.1005, 277.47, 8}, {0.5196, 483.72, 1.5208}, {0.49443, 20090, 2.0278}},
         {0.045466, 1.6, 0.00022923, 0.00062363, 1.5, 0.029747, 80.762},
         0.026,
         "Fitted to: Pyleecan's material library. B within 1.5 % from 1 to 1.8 T; loss within 2.6 % rms at 50 Hz, and "
         "unchecked above it. Assumed: saturation, yield strength, thermal and elastic figures."},
        {"NO20-1200H",
         "steel",
         0.0002,
         7600,
         5.9e-07,
         4e+08,
         {{1.3175, 85.185, 2.1135}, {0.24509, 1510.9, 1.277}, {0.39769, 17383, 2.7523}},
         {0.011129, 1.7054, 1.1226e-05, 0.00055575, 1.7137, 0.092653, 966.73},
         0.044,
         "Fitted to: Tata Steel data sheet (2019). B within 0.3 % from 1 to 1.9 T; loss within 4.4 % rms (10.2 % at "
         "worst) from 50 to 10000 Hz, and 4.4 % at the held-out 200 Hz. Assumed: saturation, yield strength, thermal "
         "and elastic figures."},
        {"M19-29ga",
         "steel",
         0.0003556,
         7700,
         5.263e-07,
         3.5e+08,
         {{1.0921, 108.93, 2.981}, {0.43069, 257.71, 1.1163}, {0.52192, 12748, 1.3394}},
         {0.014272, 1.6409, 3.9354e-05, 0.00084239, 1.9298, 0.032806, 242.41},
         0.042,
         "Fitted to: Pyleecan's material library. B within 0.2 % from 1 to 2.5 T; loss within 4.2 % rms (10.5 % at "
         "worst) from 50 to 2000 Hz, and 4.0 % at the held-out 200 Hz. Assumed: yield strength, thermal and elastic "
         "figures."},
        {"cobalt_iron",
         "cobalt_iron",
         0.00035,
         8120,
         4e-07,
         2.1e+08,
         {{1.5254, 61.157, 8}, {0.3211, 146.62, 3.649}, {0.44056, 409.89, 1.4233}},
         {0.011401, 2.7993, 6.3377e-05, 5.9941e-05, 2, 0.028167, 164.86},
         0.014,
         "Fitted to: Vacodur, annealed for magnetic quality, in SyR-e's material library, whose loss is a formula and "
         "not a measurement. B within 1.2 % from 1 to 2.3 T; loss within 1.4 % rms (3.1 % at worst) from 50 to 1000 "
         "Hz, and 2.1 % at the held-out 200 Hz. Assumed: thickness, resistivity, thermal and elastic figures."},
    };
}

std::vector<MagnetGrade> fitted_magnet_grades() {
    return {
        {"N35", "ndfeb", 1.195, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N38", "ndfeb", 1.235, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N40", "ndfeb", 1.265, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N42", "ndfeb", 1.3, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N45", "ndfeb", 1.345, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N48", "ndfeb", 1.395, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N52", "ndfeb", 1.44, -0.0012, 1.05, 9.55e+05, -0.0076, 80, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N38M", "ndfeb", 1.235, -0.0012, 1.05, 1.114e+06, -0.0068, 100, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N42M", "ndfeb", 1.3, -0.0012, 1.05, 1.114e+06, -0.0068, 100, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N48M", "ndfeb", 1.395, -0.0012, 1.05, 1.114e+06, -0.0068, 100, 7500, 1.6e-06,
         "shanghaimagnet.com grade table; knee assumed at the least intrinsic coercivity of its class. Assumed: "
         "thermal and mechanical figures."},
        {"N42H", "ndfeb", 1.31, -0.0011, 1.05, 1.353e+06, -0.006, 120, 7450, 1.6e-06,
         "Pyleecan's material library; knee assumed at the least intrinsic coercivity of its class. Assumed: thermal "
         "and mechanical figures."},
        {"N45H", "ndfeb", 1.34, -0.0011, 1.05, 1.353e+06, -0.006, 120, 7450, 1.6e-06,
         "Pyleecan's material library; knee assumed at the least intrinsic coercivity of its class. Assumed: thermal "
         "and mechanical figures."},
        {"N33SH", "ndfeb", 1.17, -0.0012, 1.05, 1.591e+06, -0.005504, 150, 7600, 1.4e-06,
         "SyR-e's material library; knee fitted within 0.00 T from 60 to 150 degC. Assumed: thermal and mechanical "
         "figures."},
        {"N40SH", "ndfeb", 1.26, -0.0011, 1.05, 1.591e+06, -0.005504, 150, 7450, 1.6e-06,
         "Pyleecan's material library; knee as fitted for N33SH, of the same coercivity class. Assumed: thermal and "
         "mechanical figures."},
        {"N42SH", "ndfeb", 1.29, -0.0011, 1.05, 1.591e+06, -0.005504, 150, 7450, 1.6e-06,
         "Pyleecan's material library; knee as fitted for N33SH, of the same coercivity class. Assumed: thermal and "
         "mechanical figures."},
        {"N45SH", "ndfeb", 1.34, -0.0011, 1.05, 1.591e+06, -0.005504, 150, 7450, 1.6e-06,
         "Pyleecan's material library; knee as fitted for N33SH, of the same coercivity class. Assumed: thermal and "
         "mechanical figures."},
        {"N30UH", "ndfeb", 1.125, -0.0012, 1.051, 1.99e+06, -0.004649, 180, 7500, 1.8e-06,
         "SyR-e's material library; knee fitted within 0.00 T from 60 to 180 degC. Assumed: thermal and mechanical "
         "figures."},
        {"N38UH", "ndfeb", 1.26, -0.0012, 1.062, 1.99e+06, -0.0051, 180, 7500, 1.6e-06,
         "eMach's material library; knee as fitted for N42UH, of the same coercivity class. Assumed: remanence "
         "coefficient, resistivity, thermal and mechanical figures."},
        {"N42UH", "ndfeb", 1.31, -0.0012, 1.052, 1.99e+06, -0.0051, 180, 7600, 1.4e-06,
         "SyR-e's material library; knee fitted within 0.00 T from 60 to 180 degC. Assumed: thermal and mechanical "
         "figures."},
        {"N35EH", "ndfeb", 1.2, -0.0012, 1.036, 2.095e+06, -0.004691, 200, 7500, 1.8e-06,
         "SyR-e's material library; knee fitted within 0.09 T from 60 to 200 degC. Assumed: thermal and mechanical "
         "figures."},
        {"N40EH", "ndfeb", 1.27, -0.0012, 1.04, 2.388e+06, -0.0042, 200, 7500, 1.4e-06,
         "SyR-e's material library; knee fitted within 0.00 T from 60 to 200 degC. Assumed: thermal and mechanical "
         "figures."},
        {"Recoma-30HE", "smco", 1.12, -0.00035, 1.07, 1.94e+06, -0.00234, 300, 8300, 9e-07,
         "SyR-e's material library; knee fitted within 0.06 T from 60 to 300 degC. Assumed: maximum temperature, "
         "thermal and mechanical figures."},
        {"Recoma-35E", "smco", 1.19, -0.00035, 1.07, 1.802e+06, -0.002504, 300, 8300, 9e-07,
         "SyR-e's material library; knee fitted within 0.00 T from 60 to 300 degC. Assumed: maximum temperature, "
         "thermal and mechanical figures."},
        {"BMHF-32/32", "ferrite", 0.41, -0.0019, 1.1, 3.201e+05, 0.003004, 250, 5000, 1e+04,
         "SyR-e's material library; knee fitted within 0.00 T from -40 to 100 degC. Assumed: maximum temperature, "
         "resistivity, thermal and mechanical figures."},
        {"BMHFa-32/27H", "ferrite", 0.43, -0.002, 1.1, 3e+05, 0.002996, 250, 4950, 1e+04,
         "SyR-e's material library; knee fitted within 0.00 T from -40 to 100 degC. Assumed: maximum temperature, "
         "resistivity, thermal and mechanical figures."},
    };
}

}  // namespace fluxfront
