<?php
$db = new PDO('sqlite:library.db');
