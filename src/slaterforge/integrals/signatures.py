"""Let two functions that take the same arguments share one set of overloads."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])


def typed_like(model: Function) -> Callable[[Callable[..., Any]], Function]:
    """A decorator that changes nothing, but gives a type checker the overloads of `model`."""
    return lambda function: cast(Function, function)
