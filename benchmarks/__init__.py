"""Speed beside the peers, and accuracy against 50 digits. Run: python -m benchmarks"""
