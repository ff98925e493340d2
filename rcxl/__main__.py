from rcxl.cli import main

main()
