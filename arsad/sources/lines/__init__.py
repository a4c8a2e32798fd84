"""Line work: any ink becomes the entities of a CAD drawing."""
