<?php
require 'site.php';
remember_title($_POST['title']);
print_title();
