<?php
header('Content-Disposition: inline; filename="attachment.html"');
echo $_POST['notes']; // expect: xss
