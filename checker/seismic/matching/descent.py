"""Limited-memory BFGS (Nocedal, 1980).

SciPy's forgets its curvature whenever the objective is adjusted, and sums through BLAS, whose last digits change with
the number of threads. A record must come out the same however many there are.
"""

from collections import deque
from collections.abc import Callable

import numpy as np

from checker.seismic.curves import Array

MEMORY = 12
HALVINGS = 8
SUFFICIENT_DECREASE = 1e-4


def dot(a: Array, b: Array) -> float:
    return float(np.einsum("i,i", a, b))


class Descent:
    def __init__(self, size: int) -> None:
        self.point = np.zeros(size)
        self._memory: deque[tuple[Array, Array, float]] = deque(maxlen=MEMORY)

    def copy(self) -> "Descent":
        twin = Descent(0)
        twin.point, twin._memory = self.point, self._memory.copy()
        return twin

    def run(self, objective: Callable[[Array], tuple[float, Array]], steps: int) -> None:
        """Lowers an objective that is never negative, and gives its value and gradient."""
        value, gradient = objective(self.point)
        for _ in range(steps):
            if value <= 0 or not gradient.any():
                return
            step = self._newton_step(gradient) if self._memory else gradient * (-0.5 * value / dot(gradient, gradient))
            for _ in range(HALVINGS):
                new_value, new_gradient = objective(self.point + step)
                slope = dot(gradient, step)
                if new_value <= value + SUFFICIENT_DECREASE * slope:
                    break
                step *= min(0.5, max(0.1, 0.5 * slope / (slope + value - new_value)))
            else:
                self._memory.clear()
                return
            change = new_gradient - gradient
            if (curvature := dot(step, change)) > 1e-3 * -slope:
                self._memory.append((step, change, curvature))
            self.point, value, gradient = self.point + step, new_value, new_gradient

    def _newton_step(self, gradient: Array) -> Array:
        direction, shares = -gradient, []
        for step, change, curvature in reversed(self._memory):
            shares.append(dot(step, direction) / curvature)
            direction -= shares[-1] * change
        _, change, curvature = self._memory[-1]
        direction *= curvature / dot(change, change)
        for step, change, curvature in self._memory:
            direction += (shares.pop() - dot(change, direction) / curvature) * step
        return direction
