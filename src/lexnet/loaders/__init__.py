"""Files to entry trees and back: one module a format. No database."""
