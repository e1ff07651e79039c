"""The pitch control of KD 622 §9."""
