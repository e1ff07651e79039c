"""The manual's chapters around the build: what the kit is, safety, and the tests to make."""

from windwright.cad.product import Chapter, Step
from windwright.calc.turbine import Turbine

TOUCH_LIMIT_V = 30  # DC, on wet skin


def scope() -> Chapter:
    return Chapter(
        "What this kit is",
        (
            "The kit holds the rotor and the generator. It has no head, vane or tower. The rotor must not stand in the "
            "wind without a head that turns it out of a strong one: all figures for speed and strength depend on that.",
            "The methods are those of A. Kragten's published reports KD 574, KD 579 and KD 678. He has not "
            "endorsed this kit. Where the reports are silent the design is Windwright's; on the drawings such "
            "dimensions carry a star, and calculations.pdf lists the origin of every dimension.",
            "Nobody has built or tested a turbine from this kit, and it is not certified. Have an engineer review it "
            "before it turns above anyone.",
        ),
    )


def safety(turbine: Turbine) -> Chapter:
    matching, generator = turbine.matching, turbine.generator
    tip_km_h = 3.6 * turbine.performance.curve.tsr_unloaded * matching.top.axial_wind_m_s
    open_v = generator.model.volts_per_rpm * matching.runaway_rpm
    shock = " That can give a dangerous shock to wet hands." if open_v > TOUCH_LIMIT_V else ""
    return Chapter(
        "Safety",
        (
            "Magnets. They crush fingers, and shatter if they jump together. Wear eye protection, handle one at a "
            "time, and keep them from children and from anyone with a pacemaker. They weaken for good above 80 °C.",
            f"Rotor. The blades are thin metal, and their tips can reach {tip_km_h:.0f} km/h. Tie the rotor until it "
            "is out of everyone's reach, and never stand in its plane while it turns.",
            f"No load. Without the battery the rotor speeds up to {matching.runaway_rpm:.0f} rpm, and the leads carry "
            f"up to {open_v:.0f} V.{shock} Connect the battery before you untie the rotor.",
            "Battery. A short circuit starts a fire, so fuse the cable at the battery. A battery on charge gives off "
            "hydrogen: ventilate it. Nothing in the kit stops the charge when it is full; check its voltage, or fit a "
            "controller that dumps the surplus and never disconnects the turbine.",
            "Epoxy and sheet metal. Wear gloves, and ventilate while you glue, lacquer or solder.",
        ),
    )


def bench_test(turbine: Turbine) -> Step:
    generator, top = turbine.generator, turbine.matching.top
    model, layout, rpm = generator.model, generator.machine.layout, generator.matching_rpm
    phase_v = generator.volts_per_turn_rpm * generator.coil.turns * layout.coils_per_phase * rpm
    between_v = phase_v * (3 if layout.phases == 3 else 2) ** 0.5
    return Step(
        "Test the generator",
        (
            "Hold the axle in a vice, and drive the hub with a belt between its "
            "flanges. The readings below are calculated; yours should be within about 10 %.",
            "A much lower voltage, or unequal phases, means that a coil or a magnet is the wrong way round.",
            "Coil temperature is not calculated, so make a heat run. Charge the battery at the highest working speed "
            "until the coils get no warmer. They must not warm by more than 50 °C (KD 574 §8): that is a resistance, "
            "measured at once after stopping, 20 % above the cold one. Stop if they get there.",
            "Put your readings in the design file under [generator.bench], and the power curve is worked from them.",
        ),
        tools=("variable-speed drive and belt", "tachometer", "multimeter", "battery"),
        figures=(
            ("Torque to start it turning", f"{model.bearing_nm:g} Nm, with no cogging"),
            (f"AC voltage between two free ends at {rpm:g} rpm, no load", f"{between_v:.1f} V"),
            (
                f"DC voltage at {rpm:g} rpm, no load",
                f"{model.volts_per_rpm * rpm:.1f} V, less about 0.5 V in the diodes",
            ),
            (f"Charging at {model.charging_v:g} V starts at", f"{generator.curve.cut_in_rpm:.0f} rpm"),
            (f"Current at the highest working speed, {top.rpm:.0f} rpm", f"{top.electric_w / model.charging_v:.1f} A"),
        ),
    )
