"""The frozen records that pass from one stage to the next."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Any

EMPTY: Mapping[Any, Any] = MappingProxyType({})  # the default of a record's mappings
