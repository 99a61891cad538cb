"""The script that a researcher might write instead: with mpmath.iv, check the threshold and enclose
the paper's bound of an EPS certificate on the whole circle. Prints the seconds that it took."""

import sys
import time

from mpmath import iv  # type: ignore


def main(file: str) -> None:
    start = time.perf_counter()
    iv.prec = 128
    with open(file, encoding="utf-8") as stream:
        rows = [line.split() for line in stream if not line.startswith("#")]
    theta = iv.mpf(next(row[1] for row in rows if row[0] == "theta"))
    values = [row[0] for row in rows if len(row) == 1 and row[0] != "end"]

    k, arc = len(values), 2 * iv.pi
    step = (arc - 2 * theta) / k
    sine, cosine = iv.sin(step / 2), iv.cos(step / 2)
    threshold, chord = sine / cosine, 2 * sine
    previous, total = iv.tan(theta), iv.mpf(0)
    for j, text in enumerate(values):
        t = iv.mpf(text)
        if not t >= threshold:
            sys.exit(f"t_{j + 1} is not above the threshold")
        across, along = (previous + t) * sine, chord + (previous - t) * cosine
        total += (k - j) * iv.sqrt(across * across + along * along)
        previous = t
    head = iv.log((1 + iv.sin(theta)) / (1 - iv.sin(theta)))
    bound = (head + step * ((k + 1) / iv.cos(theta) + total)) / arc
    print(time.perf_counter() - start, float(bound.b))


if __name__ == "__main__":
    main(sys.argv[1])
