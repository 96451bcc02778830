<?php
echo $_GET['id']; // expect: xss
