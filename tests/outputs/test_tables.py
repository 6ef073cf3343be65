"""Tables of the kinds in tests/cases, with other words, orders and units; and the rules for their columns."""

import math

import openpyxl
import pytest

from known import (CASES, CURVE, FREQUENCIES, MU0, PEAKS, TRIP, assert_curve, assert_losses, assert_trip,
                   specific_loss, table)

WIDE = [[peak, *(specific_loss(f, peak) for f in FREQUENCIES)] for peak in PEAKS]
SHEET = [[b, specific_loss(50, b), 9 * b**3, h, specific_loss(400, b), specific_loss(1000, b)] for h, b in CURVE]
RECOIL = [(h, 1.2 - 1.04 * MU0 * 1e3 * h) for h in range(0, 1001, 200)] + [(1050, -0.3), (1080, -1)]  # kA/m, T


def blocks(title, heading, delimiter):
    rows = []
    for f in FREQUENCIES:
        rows += [title.format(f), *heading, *([b, specific_loss(f, b)] for b in PEAKS), ""]
    return table(*rows, delimiter=delimiter)


def save(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name.strip("_").replace("_", " "))
        for row in rows:
            sheet.append(row)
    book.save(path)


@pytest.mark.parametrize("text", [
    table("T,W/kg at 50 Hz,W/kg at 400 Hz,W/kg at 1 kHz", *WIDE),
    table("Induction (T),Core loss (W/kg) @ 50Hz,Core loss (W/kg) @ 400Hz,Core loss (W/kg) @ 1000Hz", *WIDE),
    table("Core loss in W/kg", ",Frequency (Hz)", "B (T),50,400,1000", *WIDE),
    table("Losses [W/kg]", "B [T] \\ f [Hz],50,400,1000", *WIDE),
    table("Polarisation J in T,Verluste 50 Hz in W/kg,Verluste 400 Hz in W/kg,Verluste 1000 Hz in W/kg", *WIDE),
    table(",Core loss (W/kg),,,Exciting power (VA/kg)", "B (T),50 Hz,400 Hz,1000 Hz,50 Hz",
          *([*row, 9 * row[1]] for row in WIDE)),
    table("J,Ps,Ps,Ps", ",50 Hz,400 Hz,1000 Hz", "T,W/kg,W/kg,W/kg", *WIDE),
    table("B [T]  50 Hz [W/kg]  400 Hz [W/kg]  1000 Hz [W/kg]", *WIDE, delimiter="  "),
    table("W/kg", ["f [Hz]", *(f"{b} T" for b in PEAKS)],
          *([f, *(specific_loss(f, b) for b in PEAKS)] for f in FREQUENCIES)),
    table("f [Hz],B [T],Ph [W/kg],Pe [W/kg]",
          *([f, b, 0.018 * f * b * b, 3.5e-5 * (f * b)**2] for f in FREQUENCIES for b in PEAKS)),
    table("f [Hz],B [T],W [J/kg],P [W]", *([f, b, specific_loss(f, b) / f, 3] for f in FREQUENCIES for b in PEAKS)),
    table("f [Hz],B [T],P [W/kg],P [W/lb]",
          *([f, b, specific_loss(f, b), specific_loss(f, b) / 2.2046] for f in FREQUENCIES for b in PEAKS)),
    table("f,B,P", *([f"{f} Hz", b, f"{specific_loss(f, b)} W/kg"] for f in FREQUENCIES for b in PEAKS)),
    blocks("Frequency: {} Hz", [["B (T)", "Loss (W/kg)"]], " "),
    blocks("Frequency [Hz] = {}", [["B", "P"], ["T", "W/kg"]], ";"),
    blocks("# f = {} Hz", ["# B[T] P[W/kg]"], "\t")])
def test_losses(fluxfront, text):
    fluxfront.write("steel.txt", text)
    assert_losses(fluxfront.json("material", "steel.txt"))


@pytest.mark.parametrize("text", [
    table(*([b, h] for h, b in CURVE), delimiter=" "),
    table("H,B", *CURVE),
    table("11", *CURVE),
    table("b_t,H_50HZ_A_PER_M", *([b, h] for h, b in CURVE)),
    table("H in Oe, B in kG", "H,B", *([h / 79.577, 10 * b] for h, b in CURVE)),
    table(["H [A/m]", *(h for h, _ in CURVE)], ["B [T]", *(b for _, b in CURVE)]),
    table("Polarization in mT", "H [A/m],400 Hz,50 Hz", *([h, 900 * b, 1e3 * (b - MU0 * h)] for h, b in CURVE)),
    table("B [T],H 400 Hz [A/m],H 50 Hz [A/m]", *([b, 1.2 * h, h] for h, b in CURVE)),
    table("f [Hz],H [A/m],B [T]", *([f, h * (1 + (f > 50)), b] for f in (400, 50) for h, b in CURVE)),
    table("400 Hz", "H [A/m],B [T]", *([2 * h, b] for h, b in CURVE), "DC", "H [A/m],B [T]", *CURVE),
    table("H [Oe],H [A/m],B [kG],B [T],mu_r", *([h / 79.577, h, 10 * b, b, b / h / MU0] for h, b in CURVE))])
def test_curves(fluxfront, text):
    fluxfront.write("steel.txt", text)
    assert_curve(fluxfront.json("material", "steel.txt"))


def test_one_file_gives_curve_and_losses_under_either_key(fluxfront):
    fluxfront.write("a.csv", table("T,W/kg at 50 Hz,VA/kg at 50 Hz,A/m at 50 Hz,W/kg at 400 Hz,W/kg at 1000 Hz",
                                   *SHEET))
    fluxfront.write("b.csv", table("H [A/m],B [T],,J [T],50 Hz [W/kg],400 Hz [W/kg],1 kHz [W/kg]",
                                   *([*CURVE[i], None, *(WIDE[i] if i < 6 else [])] for i in range(11))))
    for words in (["a.csv"], ["b.csv"], ["--set", "bh=a.csv"], ["--set", "losses=a.csv"], ["a.csv", "a.csv"]):
        steel = fluxfront.json("material", *words)
        assert_curve(steel)
        assert_losses(steel)
    steel = fluxfront.json("material", "a.csv", CASES / "steel-maxwell-heading.tab")
    assert "A/m at 50 Hz" in " ".join(steel["notes"])


def test_a_testers_workbook(fluxfront):
    def sheet(f):
        heading = ["No", "Hmax [A/m]", "Heff [A/m]", "Hc [A/m]", "Jmax [T]", "Jr [T]", "Pe [W/kg]", "Ps [W/kg]",
                   "Ph [W/kg]", "Ss [VA/kg]", "FF"]
        return [["Sample", "A7"], heading] + [
            [i, h * (1 + (f > 50)), h / 2, 30 * b, b - MU0 * h, b / 2, 1, specific_loss(f, b), 2, 40 * b, 1.11]
            for i, (h, b) in enumerate(CURVE)]
    save(fluxfront.folder / "test.xlsx", Info=[["Epstein frame"]], _400_Hz=sheet(400), _50Hz=sheet(50),
         _1_kHz=sheet(1000))
    steel = fluxfront.json("material", "test.xlsx")
    assert_curve(steel)
    assert_losses(steel)
    assert all(name in " ".join(steel["notes"]) for name in ("Info", "Heff", "Hc", "Jr", "Pe", "Ph", "Ss", "FF"))


def test_grades_in_one_workbook_are_not_mixed(fluxfront):
    rows = [["B [T]", "50 Hz [W/kg]", "400 Hz [W/kg]", "1000 Hz [W/kg]"], *WIDE]
    save(fluxfront.folder / "grades.xlsx", M270=rows, M330=rows)
    assert "grades.xlsx#M270" in fluxfront.refusal("material", "grades.xlsx")
    assert_losses(fluxfront.json("material", "grades.xlsx#M330"))


@pytest.mark.parametrize("heading, said", [
    ("B [T],50 Hz [W/kg],400 Hz [W/stone],1000 Hz [W/kg]", "W/stone"),
    ("B [T],50 Hz,400 Hz,1000 Hz", "no unit of specific loss"),
    ("B [T],Ph 50 Hz [W/kg],Ps 400 Hz [W/kg],Ps 1000 Hz [W/kg]", "only a part"),
    ("B [T],P 50 Hz [W/kg],H [zorks],P 1000 Hz [W/kg]", "no unit of field strength")])
def test_a_loss_or_field_that_cannot_be_read_is_refused(fluxfront, heading, said):
    fluxfront.write("steel.csv", table(heading, *WIDE))
    assert said in fluxfront.refusal("material", "steel.csv")


def test_rules_name_the_columns_of_two_files(fluxfront):
    fluxfront.write("bh.txt", table(*([h / 1e3, b] for h, b in CURVE)))
    fluxfront.write("p.txt", table("x,a,b,c.1", *WIDE))
    rules = ("columns={bh: {1: H kA/m, 2: B T}, x: B T, a: 50 Hz W/kg, b: '400 Hz [W/kg]', c.1: ignore}")
    steel = fluxfront.json("material", "--set", "bh=bh.txt", "--set", "losses=p.txt", "--set", rules)
    assert_curve(steel)
    assert_losses(steel)
    assert_curve(fluxfront.json("material", "bh.txt", "--columns", "1=kA/m", "--columns", "2=T"))
    assert 'no column is headed "7"' in fluxfront.refusal("material", "bh.txt", "--columns", "7=T")


@pytest.mark.parametrize("text", [
    table("H [kA/m],B [T]", *RECOIL),
    table("H (kOe),J (kG)", *([-h / 79.577, 10 * (b + MU0 * 1e3 * h)] for h, b in RECOIL)),
    table("H [kA/m],B [T],J [T]", *([-h, b, b + MU0 * 1e3 * h] for h, b in reversed(RECOIL))),
    table(*([-1e3 * h, b] for h, b in RECOIL))])
def test_magnets(fluxfront, text):
    fluxfront.write("magnet.txt", text)
    magnet = fluxfront.json("material", "magnet.txt")
    assert (magnet["remanence_T"], magnet["recoil_permeability"]) == pytest.approx((1.2, 1.04), rel=1e-3)
    assert 1000 < magnet["knee_field_kA_per_m"] < 1050


def test_a_magnet_at_two_temperatures_and_in_a_machine(fluxfront):
    hot = [(h / 2, 0.9 * (b + MU0 * 1e3 * h) - MU0 * 500 * h) for h, b in RECOIL]
    fluxfront.write("two.csv", table("20 °C", "H [kA/m],B [T]", *RECOIL, "120 °C", "H [kA/m],B [T]", *hot))
    magnet = fluxfront.json("material", "two.csv")
    coefficients = (magnet["remanence_coefficient_pct_per_K"], magnet["knee_coefficient_pct_per_K"])
    assert coefficients == pytest.approx((-0.1, -0.5), rel=0.01)

    fluxfront.write("motor.yaml", fluxfront.text("init", "slotless"))

    def flux(*keys):
        sets = [f"--set=machine.magnet.{key}" for key in keys]
        return fluxfront.json("analyze", "motor.yaml", "--speed", 1000, *sets)["flux_d_Wb"]
    own = flux(f"bh={CASES}/magnet-own-curve.tab")
    assert own == pytest.approx(flux("remanence=1.1 T", "recoil_permeability=1.05"), rel=1e-4)
    assert flux(f"bh={CASES}/magnet-own-curve.tab", "bh_temperature=100 degC") > 1.05 * own


@pytest.mark.parametrize("text", [
    table("GPS Time,GPS Speed (Meters/second)",
          *([f"Mon Mar 02 08:15:1{t} GMT+01:00 2020", v] for t, v in enumerate(TRIP))),
    table("Date;v [m/s]", *([f"Oct 2, 2020 1:05:0{t} PM", v] for t, v in enumerate(TRIP)), delimiter=";"),
    table("t [s],v [m/s]", [-1, "-"], *([t, "-" if t == 2 else v] for t, v in enumerate(TRIP))),
    table("t [s],v [m/s]", *list(enumerate(TRIP))[:4], "t [s],v [m/s]", *list(enumerate(TRIP))[4:], "Total,24"),
    table("t [s],v [m/s],gear,mode,road", *([t, v, "D", "eco", "town"] for t, v in enumerate(TRIP))),
    table("t [s],Engine Hours,v [m/s],v [km/h]", *([t, 7 + t / 3600, v, 3.6 * v] for t, v in enumerate(TRIP))),
    table("t [s],v [m/s],Engine RPM(rpm),Torque(Nm)", *([t, v, 900, "-" if t < 2 else 5] for t, v in enumerate(TRIP))),
    table("Sample Rate,1,Hz", "Speed [m/s],Throttle [%]", *([v, 9] for v in TRIP)),
    table("t [s],v [m/s]", "0,0,,Mass,1400", "1,2,,Driver,Kim", *list(enumerate(TRIP))[2:]),
    table(["time [s]", *range(9)], ["speed [m/s]", *TRIP]),
    table("| t [s] | v [m/s] |", "|---|---|", *(f"| {t} | {v} |" for t, v in enumerate(TRIP))),
    table("start speed [m/s],end speed [m/s],duration [s]", [0, 6, 3], [6, 6, 1], [6, 0, 3], [0, 0, 1])])
def test_trips(fluxfront, text):
    fluxfront.write("trip.txt", text)
    assert_trip(fluxfront.json("cycle", "trip.txt"))


@pytest.mark.parametrize("text", [
    table("Dauer [min];Drehzahl [1/min];Leistung [PS]", [1, 3000, 4000 * math.pi / 735.49875], [0.5, 0, 0],
          delimiter=";"),
    table("Step,Time at load,n [rpm],M [Nm]", [1, "0:00:30", 3000, 40], [2, "0:01:00", 1000, 10]),
    table("Start [s],Duration [s],n [rpm],M [Nm]", [0, 60, 3000, 40], [60, 20, 1000, 10], [80, 10, 1000, 5]),
    table("t [s],n [rpm],Energy [kWh],Battery power [kW],Shaft power [hp]", [0, 3000, 0, 20, 4000 * math.pi / 745.7],
          [90, 0, 1, 1, 0]),
    table("Duration (s),n [rpm],Load [kg-m]", *([t, 100, 40 / 9.80665] for t in range(2, 19, 2))),
    table("<t>,<n>,<Me>", [0, 3000, 40], [90, 0, 0])])
def test_duties(fluxfront, text):
    fluxfront.write("duty.txt", text)
    duty = fluxfront.json("cycle", "duty.txt")
    assert (duty["duration_s"], duty["max_torque_Nm"]) == pytest.approx((90, 40), rel=1e-4)


@pytest.mark.parametrize("text, said", [
    (table("t [s],n [rpm],DC power [kW]", [0, 10, 1], [1, 10, 1]), "does not seem to be the shaft's"),
    (table("t [s],n [rpm],power", [0, 10, 1], [1, 10, 1]), "no unit of power"),
    (table("t [s],n [rpm],Torque [%]", [0, 10, 1], [1, 10, 1]), "no unit of torque"),
    (table("t [s],n [rpm],M", [0, 10, 1], [1, 10, 1]), "--torque-unit"),
    (table("t [s],n [rpm],P [kW]", [0, 0, 1], [1, 10, 1]), "duty.csv:2: P [kW]: there is no power at standstill"),
    (table("duration [s],v [km/h]", [5, 10], [3, 20]), "cannot jump"),
    (table("t [s],v [km/h]", [0, 0], [1, 1], "sensor,lost", [3, 1], [4, 0]), "duty.csv:4")])
def test_a_load_that_cannot_be_read_is_refused(fluxfront, text, said):
    fluxfront.write("duty.csv", text)
    assert said in fluxfront.refusal("cycle", "duty.csv")


def test_rules_give_overrule_and_leave_out(fluxfront):
    fluxfront.write("duty.csv", table("a,b [rpm],M1 [Nm],M2 [Nm]", [0, 100, 1, 30], [9, 100, 1, 30]))
    assert "--columns" in fluxfront.refusal("cycle", "duty.csv", "--columns", "a=time [s]")
    for rules, most in ((["M1=ignore"], 30), (["3=torque"], 1), (["M2 [Nm]=torque [lb-ft]"], 40.675),
                        (["M1=ignore", "M2=kNm"], 3e4)):
        duty = fluxfront.json("cycle", "duty.csv", *(f"--columns={rule}" for rule in ["a=time [s]", *rules]))
        assert duty["max_torque_Nm"] == pytest.approx(most, rel=1e-4)
    assert "no use for" in fluxfront.refusal("cycle", "duty.csv", "--columns=a=time [s]",
                                             "--columns=M1=torqe [furlong]")
    assert fluxfront.json("cycle", "duty.csv", "--columns=M1=ignore", "--time-step=4 Hz")["duration_s"] == 0.25


def test_every_command_names_what_it_does_not_read(fluxfront):
    fluxfront.write("duty.csv", table("t [s],n [rpm],Tq,oil [degC]", [0, 1000, 10, 50], [9, 2000, 20, 50]))
    fluxfront.write("map.csv",
                    (CASES / "map-current-and-advance.csv").read_text().replace("\n", ",7\n").replace(",7", ",Ld [mH]",
                                                                                                      1))
    fluxfront.write("motor.yaml", f"""include: {CASES}/map-machine.yaml
machine: {{map: {{file: map.csv}}}}
drive: {{dc_voltage: {{min: 300 V, max: 400 V}}, max_current: 80 A peak}}
duty: {{cycle: duty.csv, cycle_columns: {{Tq: [lb-ft]}}}}
objectives: [minimize cycle_loss]
optimizer: {{evaluations: 4}}
""")
    for words in (["check"], ["evaluate"], ["analyze", "--speed=1"], ["optimize"], ["export", "--out=map.mat"],
                  ["harmonics", "--speed=1", "--order=5"], ["compare", "motor.yaml"]):
        fluxfront.json(words[0], "motor.yaml", *words[1:])
        assert "oil [degC]" in fluxfront.errors and "Ld [mH]" in fluxfront.errors, words


SAMPLES = [[i / 5e3, 4.398 * math.sin(733.04 * i / 5e3 + 1)] for i in range(90)]


@pytest.mark.parametrize("text, flags", [
    (table("X,CH1,Start,Increment,", "Sequence,Volt,-1e-3,2e-4", *([i, v] for i, (_, v) in enumerate(SAMPLES))), []),
    (table("x-axis,1", "second,Volt", *SAMPLES), []),
    (table("Model,MSO", "Horizontal Units,s", "Vertical Units,mV", "", "TIME,CH1", *([t, 1e3 * v] for t, v in SAMPLES)),
     []),
    (table("Time,Channel A", "(ms),(V)", "", *([1e3 * t, v] for t, v in SAMPLES)), []),
    (table("in s,C1 in V,C2 in V", *([t, 1, v] for t, v in SAMPLES)), ["--columns", "C2=emf"]),
    (table("U [V]", *([v] for _, v in SAMPLES)), ["--time-step", "0.2 ms"])])
def test_traces(fluxfront, text, flags):
    fluxfront.write("emf.csv", text)
    words = ["identify", "--poles", 14, "--speed", 1000, "--emf", "emf.csv"]
    assert fluxfront.json(*words, *flags)["flux_Wb"] == pytest.approx(0.006, rel=0.005)
    assert not flags or flags[0] in fluxfront.refusal(*words)
