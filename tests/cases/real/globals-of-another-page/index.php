<?php
require 'site.php';
print_footer();
