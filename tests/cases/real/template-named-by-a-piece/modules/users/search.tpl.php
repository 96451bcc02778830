<h1><?php echo $heading;
