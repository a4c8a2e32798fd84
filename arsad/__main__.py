from arsad.cli import main

main()
