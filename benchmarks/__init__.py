"""rcxl's speed beside its peers, in one run: python run.py python -m benchmarks"""
