<?php
file_put_contents(__DIR__ . '/spool/' . time() . '.xml', $_POST['order']);
