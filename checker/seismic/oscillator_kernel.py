"""The compiled oscillator. Time is counted in steps, so a frequency is an angle, in radians per step.

An oscillator is one complex state w with w' = pole w + gain a(t), and its response is the real part of w.
A screening pass runs many oscillators side by side in vector registers, and keeps for each block of samples
only the starting state and an upper bound on the continuous response. An exact pass then reruns the few blocks
whose bound exceeds the peak found so far, and searches between samples only in steps that could hold more.
"""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Function = TypeVar("Function", bound=Callable[..., object])

BLOCK = 16  # steps that share one bound
LANES = 32  # oscillators screened together
FAST_ANGLE = 0.7  # above this the samples say little of the response between them, and the envelope bounds it better
SEARCH_ANGLE = 0.5  # a cubic places a peak within such an arc well enough to give its height to 1e-6
NEGLIGIBLE = 1e-100  # of the record's peak; a state left to decay further turns subnormal, which is slow

# Rows of the screening pass's work area. One flat array with fixed offsets shows the compiler that they do not overlap.
TURN_RE, TURN_IM, PUSH_RE, PUSH_IM, STATE_RE, STATE_IM, HIGHEST, WEIGHT, SLACK = range(0, 9 * LANES, LANES)


def compiled(function: Function) -> Function:
    options = {"nogil": True, "error_model": "numpy", "fastmath": {"contract", "nnan", "nsz"}}
    try:
        return cast(Function, numba.njit(cache=True, **options)(function))
    except RuntimeError:  # nowhere to write a cache: compile in each process
        return cast(Function, numba.njit(**options)(function))


class Step(NamedTuple):
    """The exact advance over a fixed time: w -> turn w + level a + ramp a'."""

    turn: complex
    level: complex
    ramp: complex


class Oscillator(NamedTuple):
    angle: float
    pole: complex
    gain: complex
    step: Step
    # Under a ramp, w = free + follow a + lag a', where `free` is a decaying free vibration.
    follow: complex
    lag: complex


@compiled
def _step(pole: complex, gain: complex, time: float) -> Step:
    z = pole * time
    if z.real**2 + z.imag**2 < 0.3:  # the closed form cancels here
        second = 1.0 + 0j
        for term in range(14, 2, -1):
            second = 1.0 + second * (z * (1.0 / term))
        second *= 0.5
        first = 1.0 + z * second
        turn = 1.0 + z * first
    else:
        turn = cmath.exp(z)
        first = (turn - 1.0) / z
        second = (first - 1.0) / z
    return Step(turn, gain * first * time, gain * second * time * time)


@compiled
def _oscillator(angle: float, damping: float, absolute: bool) -> Oscillator:
    pole = angle * complex(-damping, math.sqrt(1.0 - damping * damping))
    gain = 1j * (pole * pole if absolute else complex(-angle * angle)) / pole.imag
    return Oscillator(angle, pole, gain, _step(pole, gain, 1.0), -gain / pole, -gain / pole / pole)


@compiled
def _advance(step: Step, state: complex, accel: float, slope: float) -> complex:
    return complex(
        step.level.real * accel + step.ramp.real * slope + step.turn.real * state.real - step.turn.imag * state.imag,
        step.level.imag * accel + step.ramp.imag * slope + step.turn.imag * state.real + step.turn.real * state.imag,
    )


@compiled
def _search_span(osc: Oscillator, state: complex, accel: float, slope: float, span: float, peak: float) -> float:
    """Raise `peak` to the largest response within `span`, under one ramp."""
    arcs = math.ceil(osc.angle * span / SEARCH_ANGLE)
    time = span / arcs
    step = osc.step if time == 1.0 else _step(osc.pole, osc.gain, time)
    rate = time * (osc.pole * state + osc.gain * accel).real
    for _ in range(arcs):
        end = _advance(step, state, accel, slope)
        end_accel = accel + slope * time
        end_rate = time * (osc.pole * end + osc.gain * end_accel).real
        peak = max(peak, abs(end.real))
        if max(abs(state.real), abs(end.real)) + 0.25 * (abs(rate) + abs(end_rate)) > peak:
            # The cubic through both ends has the derivative rate + 2 b x + a x², for x from 0 to 1.
            rise = end.real - state.real
            a = 3.0 * (rate + end_rate) - 6.0 * rise
            b = 3.0 * rise - 2.0 * rate - end_rate
            if b * b > a * rate:
                q = -b - math.copysign(math.sqrt(b * b - a * rate), b)
                for above, below in ((rate, q), (q, a)):
                    if above * below > 0.0 and abs(above) < abs(below):
                        part = _step(osc.pole, osc.gain, time * above / below)
                        peak = max(peak, abs(_advance(part, state, accel, slope).real))
        state, accel, rate = end, end_accel, end_rate
    return peak


@compiled
def _search_step(osc: Oscillator, state: complex, accel: float, slope: float, peak: float) -> float:
    # A line plus a decaying sine touches its convex envelope once a cycle, so it peaks in the first cycle or the last.
    span = 2.0 * math.pi / osc.pole.imag
    if osc.pole.real * span < -40.0:  # nearly critical damping: the sine is gone before the cycle ends
        span = -40.0 / osc.pole.real
    if span >= 0.5:
        return _search_span(osc, state, accel, slope, 1.0, peak)
    peak = _search_span(osc, state, accel, slope, span, peak)
    late = _advance(_step(osc.pole, osc.gain, 1.0 - span), state, accel, slope)
    return _search_span(osc, late, accel + slope * (1.0 - span), slope, span, peak)


@compiled
def _search_block(osc: Oscillator, state: complex, record: Floats, start: int, peak: float) -> float:
    """Raise `peak` to the largest response in the block that begins at sample `start`."""
    sag = osc.angle**2 / 8.0  # the most that a unit free vibration departs from its chord over a step
    for n in range(start, start + BLOCK):
        accel, slope = record[n], record[n + 1] - record[n]
        end = _advance(osc.step, state, accel, slope)
        peak = max(peak, abs(end.real))
        free = state - osc.follow * accel - osc.lag * slope
        amplitude = math.sqrt(free.real**2 + free.imag**2)
        line = state.real - free.real
        by_chord = max(abs(state.real), abs(end.real)) + sag * amplitude
        by_envelope = max(abs(line), abs(line + slope)) + amplitude
        if min(by_chord, by_envelope) > peak:
            peak = _search_step(osc, state, accel, slope, peak)
        state = end
    return peak


@compiled
def _free_vibration_peak(osc: Oscillator, state: complex) -> float:
    time = (math.pi / 2.0 - cmath.phase(osc.pole * state)) % math.pi / osc.pole.imag
    return abs((state * cmath.exp(osc.pole * time)).real)


@compiled
def _load_lane(work: Floats, lane: int, osc: Oscillator, fast: bool) -> None:
    """Set a lane to run state -> turn state + push drive, with the bound WEIGHT highest + SLACK block peak."""
    if fast:
        # The state is the free vibration, which each change of slope pushes. The rest follows the ground.
        push = -osc.lag
        weight = 1.0
        slack = 1.0 + 2.0 * abs(osc.lag.real)
    else:
        # The state is w - ramp a. The equation of motion limits the curvature within half a step of a peak.
        push = osc.step.level + (osc.step.turn - 1.0) * osc.step.ramp
        sag = 0.125 / (1.0 + osc.pole.real)
        weight = 1.0 / (1.0 - sag * osc.angle**2)
        slack = weight * (abs(osc.step.ramp.real) + sag * (osc.angle**2 + 2.0 * abs(osc.gain.real)))
    work[TURN_RE + lane], work[TURN_IM + lane] = osc.step.turn.real, osc.step.turn.imag
    work[PUSH_RE + lane], work[PUSH_IM + lane] = push.real, push.imag
    work[WEIGHT + lane], work[SLACK + lane] = weight, slack


@compiled
def _screen(work: Floats, drive: Floats, block_peaks: Floats, fast: bool, kept: Floats) -> None:
    """Fill each block's row of `kept` with the lanes' starting states and bounds."""
    for block in range(block_peaks.size):
        row = kept[block]
        for j in range(LANES):
            re, im = work[STATE_RE + j], work[STATE_IM + j]
            if abs(re) + abs(im) < NEGLIGIBLE:
                re = im = 0.0
            row[j] = work[STATE_RE + j] = re
            row[LANES + j] = work[STATE_IM + j] = im
            work[HIGHEST + j] = re * re + im * im if fast else abs(re)
        for n in range(block * BLOCK, (block + 1) * BLOCK, 4):
            drives = (drive[n], drive[n + 1], drive[n + 2], drive[n + 3])
            for j in range(LANES):
                re, im, highest = work[STATE_RE + j], work[STATE_IM + j], work[HIGHEST + j]
                for value in drives:
                    re, im = (
                        work[PUSH_RE + j] * value + work[TURN_RE + j] * re - work[TURN_IM + j] * im,
                        work[PUSH_IM + j] * value + work[TURN_IM + j] * re + work[TURN_RE + j] * im,
                    )
                    highest = max(highest, re * re + im * im if fast else abs(re))
                work[STATE_RE + j], work[STATE_IM + j], work[HIGHEST + j] = re, im, highest
        for j in range(LANES):
            highest = math.sqrt(work[HIGHEST + j]) if fast else work[HIGHEST + j]
            row[2 * LANES + j] = work[WEIGHT + j] * highest + work[SLACK + j] * block_peaks[block]


@compiled
def _state(osc: Oscillator, fast: bool, screened: complex, record: Floats, n: int) -> complex:
    if fast:
        return screened + osc.follow * record[n] + osc.lag * (record[n + 1] - record[n])
    return screened + osc.step.ramp * record[n]


@compiled
def peak_responses(accel: Floats, angles: Floats, damping: float, absolute: bool) -> Floats:
    """The peak at each of the ascending `angles`, for a record scaled to a peak of 1."""
    blocks = (accel.size + 2) // BLOCK + 1
    record = np.zeros(blocks * BLOCK + 2)
    for n in range(accel.size):
        record[n + 2] = accel[n]
    kinks = np.empty(blocks * BLOCK)
    for n in range(kinks.size):
        kinks[n] = record[n + 2] - 2.0 * record[n + 1] + record[n]
    block_peaks = np.zeros(blocks)
    for block in range(blocks):
        for n in range(block * BLOCK, (block + 1) * BLOCK + 1):
            block_peaks[block] = max(block_peaks[block], abs(record[n]))

    peaks = np.empty(angles.size)
    kept = np.empty((blocks, 3 * LANES))
    first = 0
    while first < angles.size:
        fast = angles[first] > FAST_ANGLE
        work = np.zeros(SLACK + LANES)
        lanes = 0
        while lanes < LANES and first + lanes < angles.size and (angles[first + lanes] > FAST_ANGLE) == fast:
            _load_lane(work, lanes, _oscillator(angles[first + lanes], damping, absolute), fast)
            lanes += 1
        _screen(work, kinks if fast else record, block_peaks, fast, kept)
        for lane in range(lanes):
            osc = _oscillator(angles[first + lane], damping, absolute)
            peak = _free_vibration_peak(osc, complex(work[STATE_RE + lane], work[STATE_IM + lane]))
            likeliest = 0
            for block in range(blocks):
                if kept[block, 2 * LANES + lane] > kept[likeliest, 2 * LANES + lane]:
                    likeliest = block
            for visit in range(-1, blocks):
                block = likeliest if visit < 0 else visit
                if visit != likeliest and kept[block, 2 * LANES + lane] > peak:
                    state = _state(
                        osc, fast, complex(kept[block, lane], kept[block, LANES + lane]), record, block * BLOCK
                    )
                    peak = _search_block(osc, state, record, block * BLOCK, peak)
            peaks[first + lane] = peak
        first += lanes
    return peaks
