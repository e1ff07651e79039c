import pytest
from hypothesis import Phase, settings

import windwright

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, phases=[Phase.explicit, Phase.generate]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def kit(tmp_path_factory):
    """A whole kit of the VIRYA-1.02, for two turbines."""
    return windwright.build("virya-1.02", tmp_path_factory.mktemp("kit") / "kit", quantity=2).folder


@pytest.fixture
def bare_design(tmp_path):
    """Write a design that gives only what it must, so that everything else is sized."""

    def write(blade="folded-sheet", diameter_mm=1020):
        file = tmp_path / "bare.toml"
        file.write_text(
            f'[rotor]\ndiameter_mm = {diameter_mm}\nblade.kind = "{blade}"\n[generator]\nkind = "axial-flux"\n'
        )
        return file

    return write
