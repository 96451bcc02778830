<h1><?php echo $heading; // expect: xss
