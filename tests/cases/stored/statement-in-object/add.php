<?php
require __DIR__ . '/Database.php';
(new Recipes())->add($_POST['title'], intval($_POST['minutes']));
