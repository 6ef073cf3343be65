"""Files as spreadsheets, loggers and makers write them."""

import datetime
import zipfile

import openpyxl
import pytest

SPEEDS = [0, 18, 36, 36, 18, 0]  # km/h, a second apart: 30 m
LOSSES = {50: [0.3, 1.0, 2.4], 400: [4.9, 17.5, 41.0]}
PEAKS = [0.5, 1.0, 1.5]


def trace(times, heading="time,speed [km/h]"):
    return heading + "\n" + "".join(f"{time},{speed}\n" for time, speed in zip(times, SPEEDS))


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize("times", [
    [f"00:00:0{i}" for i in range(6)],
    ["23:59:57", "23:59:58", "23:59:59", "0:00:00", "0:00:01", "0:00:02"],
    ["12:59:57 PM", "12:59:58 PM", "12:59:59 PM", "1:00:00 PM", "1:00:01 PM", "1:00:02 PM"],
    [f"2024-05-01T10:00:0{i}.25Z" for i in range(6)],
    [f"01.05.2024 10:00:0{i}" for i in range(6)],
    [f"59:5{i}.0" for i in range(6)]])
def test_clock_times_count_from_the_first(fluxfront, times):
    fluxfront.write("trip.csv", trace(times))
    read = fluxfront.json("cycle", "trip.csv")
    assert (read["duration_s"], read["distance_m"]) == pytest.approx((5, 30))


def test_two_clock_fields_need_a_unit(fluxfront):
    times = [f"10:0{i}" for i in range(6)]
    fluxfront.write("trip.csv", trace(times))
    assert "--time-unit" in fluxfront.refusal("cycle", "trip.csv")
    assert fluxfront.json("cycle", "trip.csv", "--time-unit", "min")["duration_s"] == 300
    fluxfront.write("trip.csv", trace(times, "time [mm:ss],speed [km/h]"))
    assert fluxfront.json("cycle", "trip.csv")["duration_s"] == 5


def test_flags_give_what_the_file_leaves_open(fluxfront):
    fluxfront.write("trip.csv", "t [s],it's: 1,b\n0,0,0\n10,36,72\n")
    assert "--column" in fluxfront.refusal("cycle", "trip.csv")
    assert "--speed-unit" in fluxfront.refusal("cycle", "trip.csv", "--column", "b")
    assert fluxfront.json("cycle", "trip.csv", "--column", "it's: 1", "--speed-unit", "km/h")["distance_m"] == 50


def test_a_gap_is_named_and_uneven_steps_are_not(fluxfront):
    rows = [f"{time},{time}\n" for time in [*range(30), *range(50, 80)]]
    fluxfront.write("trip.csv", "t [s],v [km/h]\n" + "".join(rows))
    assert "trip.csv:32: t [s]: there is a gap of 21 s" in fluxfront.refusal("cycle", "trip.csv")
    assert fluxfront.json("cycle", "trip.csv", "--gaps", "bridge")["duration_s"] == 79
    fluxfront.write("trip.csv", "t [s],v [km/h]\n" + "".join(f"{i * i},{i}\n" for i in range(40)))
    assert fluxfront.json("cycle", "trip.csv")["duration_s"] == 39**2


def test_a_route_is_driven(fluxfront):
    fluxfront.write("route.csv", "distance [km],speed [km/h],stop [s]\n0,72,\n1,0,30\n1.001,36,\n1.5,0,\n")
    # Each leg takes its length over its speed, and half the time of each ramp.
    for rate, duration in ((1, 50 + 20 + 30 + 50 + 10), (2, 50 + 10 + 30 + 50 + 5)):
        read = fluxfront.json("cycle", "route.csv", f"--acceleration={rate} m/s2", f"--deceleration={rate} m/s2")
        assert (read["duration_s"], read["distance_m"]) == pytest.approx((duration, 1500), rel=0.002)
    assert fluxfront.json("cycle", "route.csv", "--specific-power=5 W/kg")["duration_s"] > 163
    assert "m/s2" in fluxfront.refusal("cycle", "route.csv", "--acceleration=3 kg")


def test_workbooks_read_as_they_are_shown(fluxfront):
    rows = [["Trip 7"], [], [None, "Time", "Speed\n(km/h)", "Grade"]]
    rows += [[None, datetime.time(10, 0, i), speed, 0.3] for i, speed in enumerate(SPEEDS)]
    book = workbook(fluxfront.folder / "trip.xlsx", Notes=[["Depot 4"], ["Year", 2024]], Trip=rows)
    assert "grade_unit" in fluxfront.refusal("cycle", "trip.xlsx")
    for cell in book["Trip"]["D"]:
        cell.number_format = "0.0%"
    book.save(fluxfront.folder / "trip.xlsx")
    fluxfront.other("ssconvert", "trip.xlsx", "again.xlsx")
    for name in ("trip.xlsx", "again.xlsx"):
        read = fluxfront.json("cycle", name)
        assert (read["duration_s"], read["distance_m"]) == pytest.approx((5, 30))

    two = [["t [s]", "v [m/s]"], [0, 0], [2, 1.234]]
    workbook(fluxfront.folder / "two.xlsx", Town=two, Road=two + [[1, 3]], Sums=two + [[3, "=B3*2"]])
    assert "two.xlsx#Town" in fluxfront.refusal("cycle", "two.xlsx")
    assert fluxfront.json("cycle", "two.xlsx#town")["distance_m"] == 1.234
    assert "two.xlsx#Road:4" in fluxfront.refusal("cycle", "two.xlsx#Road")
    assert "UNCALCULATED" in fluxfront.refusal("cycle", "two.xlsx#Sums")
    assert "Town" in fluxfront.refusal("cycle", "two.xlsx#Twon")
    (fluxfront.folder / "cut.xlsx").write_bytes((fluxfront.folder / "two.xlsx").read_bytes()[:900])
    assert "damaged" in fluxfront.refusal("cycle", "cut.xlsx")
    with zipfile.ZipFile(fluxfront.folder / "other.ods", "w") as archive:
        archive.writestr("content.xml", "<a/>")
    assert "no .xlsx" in fluxfront.refusal("cycle", "other.ods")


def block(frequency):
    return "".join(f"{peak};{loss}\n" for peak, loss in zip(PEAKS, LOSSES[frequency]))


SIDE_BY_SIDE = "".join(f"{peak};{low};{peak};{high}\n" for peak, low, high in zip(PEAKS, *LOSSES.values()))


@pytest.mark.parametrize("text", [
    f"M270, typical\n\n50 Hz\nJ [T];Ps [W/kg]\n{block(50)}\n400 Hz\nJ [T];Ps [W/kg]\n{block(400)}",
    f"B [T];P [W/kg]\nf = 50 Hz\n{block(50)}f = 0.4 kHz\n{block(400)}",
    f"Frequency [Hz];50\nB;P\nT;W/kg\n{block(50)}Frequency;400;Hz\n{block(400)}".replace(".", ","),
    f"# 50 Hz\nB [T];P [W/kg]\n{block(50)}# 400 Hz\n{block(400)}",
    f"50 Hz;;400 Hz\nB [T];P [W/kg];B [T];P [W/kg]\n{SIDE_BY_SIDE}",
    "Specific loss in W/kg\nJ [T];50 Hz;400 Hz\n0.5;0.3;4.9\n1.0;1.0;17.5\n1.5;2.4;41\n",
    "f [Hz];B [T];P [W/kg]\n50;0.5;0.3\n;1.0;1.0\n;1.5;2.4\n400;0.5;4.9\n;1.0;17.5\n;1.5;41\n"])
def test_losses_read_alike_in_every_layout(fluxfront, text):
    rows = [f"{frequency};{row}\n" for frequency in LOSSES for row in block(frequency).split()]
    fluxfront.write("loss.csv", "f [Hz];B [T];P [W/kg]\n" + "".join(rows))
    plain = fluxfront.json("material", "loss.csv")
    fluxfront.write("loss.csv", text)
    assert fluxfront.json("material", "loss.csv") == plain


def test_steel_tables_in_doubt_are_refused(fluxfront):
    fluxfront.write("loss.csv", f"50 Hz\nB [T];P [W/kg]\n{block(50)}1,000 Hz\n{block(400)}")
    assert "frequency" in fluxfront.refusal("material", "loss.csv")
    fluxfront.write("bh.csv", "H [A/m],B [T]\n0.5,40\n1,100\n1.5,1000\n1.8,10000\n")
    assert "bh.csv:5: 10000 T at 1.8 A/m: the columns of B and H seem to be swapped" in fluxfront.refusal(
        "material", "bh.csv")
