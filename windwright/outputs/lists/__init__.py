"""What to buy, saw and pay: pure functions of a job that return frozen records."""

from windwright.outputs.lists.bill import Bill, BillRow, Branch, bill_of_materials, by_assembly
from windwright.outputs.lists.cutting import Bar, CutList, Piece, cut_lists
from windwright.outputs.lists.pricing import UnusedPrice
from windwright.outputs.lists.purchases import Purchase
from windwright.outputs.lists.shopping import ShoppingLine, ShoppingList, shopping_list

__all__ = [
    "Bar",
    "Bill",
    "BillRow",
    "Branch",
    "CutList",
    "Piece",
    "Purchase",
    "ShoppingLine",
    "ShoppingList",
    "UnusedPrice",
    "bill_of_materials",
    "by_assembly",
    "cut_lists",
    "shopping_list",
]
