// What is declared here can be used in every room and dialog.
