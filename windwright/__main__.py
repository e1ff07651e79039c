from windwright.cli import run

run()
