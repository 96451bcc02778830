<?php
unserialize($_COOKIE['cart'], ['max_depth' => 9]); // expect: unserialize
