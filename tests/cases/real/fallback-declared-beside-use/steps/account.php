<?php
function complaint() { return $_POST['user'] . ' is taken'; }
function advice() { return 'Try ' . htmlspecialchars($_POST['user']) . '2'; }
