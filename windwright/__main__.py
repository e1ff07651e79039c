import sys

from windwright.cli import main

sys.exit(main())
